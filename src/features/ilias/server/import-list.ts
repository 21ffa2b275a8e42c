import type { Actor } from '#core/actor';
import { byId } from '#core/collections';
import { clipped } from '#core/fields';
import type { Table } from '#core/table';
import { fold } from '#core/text';
import { changeClass, createClass, freeClassCode, managesClass, membersOf } from '#features/classes/server';
import { noteRun } from '#features/connections/server';
import type { ColumnMeaning, Roster } from '#features/rosters/domain';
import { guessLayout, readRoster } from '#features/rosters/domain';
import { applyRoster } from '#features/rosters/server';
import type { Context } from '#platform/server/context';
import { rehearse, transaction } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { readTable } from '#platform/server/tables';
import type { ListImport, StudentList } from '../domain';
import { iliasProblem, LIST_NAME } from '../domain';
import type { FoundFile } from './files';
import { findFiles, readFile } from './files';
import type { Tutor } from './logins';
import { tutorOf } from './logins';
import { giveNumbers, numbersOf } from './numbers';
import { parseXml, textIn } from './xml';

const OWN_NUMBER = /^id ?(alumno)?$/;
const DOCUMENT = /^(dni|nif|nie)/;

async function courseOf(tutor: Tutor, { path }: FoundFile): Promise<string> {
  const course = path.findLast(({ type }) => type === 'crs') ?? path.at(-1);
  if (course?.type !== 'crs' || course.title) return course?.title || LIST_NAME;

  return (
    clipped(textIn(await parseXml(await tutor.call('getCourseXML', { course_id: Number(course.id) })), 'Title'), 160) ||
    LIST_NAME
  );
}

async function linkedClasses({ db }: Context, actor: Actor): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('iliasClasses')
    .innerJoin('classes', 'classes.id', 'classId')
    .select(['listId', 'classId'])
    .where('iliasClasses.siteId', '=', actor.site.id)
    .where('archivedAt', 'is', null)
    .execute();

  return new Map(rows.map(({ listId, classId }) => [listId, classId]));
}

export async function findLists(context: Context, actor: Actor): Promise<StudentList[]> {
  const tutor = await tutorOf(context, actor);
  const classIds = await linkedClasses(context, actor);
  const lists: StudentList[] = [];

  for (const file of await findFiles(tutor, LIST_NAME)) {
    const folder = file.path.find(({ id, type }) => id === file.folderId && type !== 'crs');
    lists.push({
      id: file.id,
      course: await courseOf(tutor, file),
      folder: folder?.title ?? '',
      classId: classIds.get(file.id) ?? null,
    });
  }

  return lists.sort((a, b) => a.course.localeCompare(b.course));
}

/** Where the list has both, the identity document is the person's id here, and the other is their number in the file. */
function readList({ rows }: Table): { roster: Roster; numberIn(row: number): number | undefined } {
  const { columns } = guessLayout(rows);
  const headings = columns.map(({ heading }) => fold(heading).replace(/[._]/g, ''));
  const document = headings.findIndex((heading) => DOCUMENT.test(heading));
  const own = document < 0 ? -1 : headings.findIndex((heading) => OWN_NUMBER.test(heading));
  const others = columns.map(
    ({ meaning }, column): ColumnMeaning => (column === own || meaning === 'externalId' ? 'ignored' : meaning),
  );
  const cells = new Map(rows.map(({ number, cells }) => [number, cells[own] ?? '']));

  return {
    roster: readRoster(rows, document < 0 ? {} : { meanings: others.with(document, 'externalId') }),
    numberIn: (row) => (/^\d{1,9}$/.test(cells.get(row) ?? '') ? Number(cells.get(row)) : undefined),
  };
}

export async function importList(
  context: Context,
  actor: Actor,
  listId: string,
  isDryRun?: boolean,
): Promise<ListImport> {
  const tutor = await tutorOf(context, actor);
  const file = (await findFiles(tutor, LIST_NAME)).find(({ id }) => id === listId);
  if (!file) throw iliasProblem('ilias-list-not-found');

  const name = await courseOf(tutor, file);
  const { roster, numberIn } = readList(await readTable(await readFile(tutor, listId), {}));

  return (isDryRun ? rehearse : transaction)(context, async (context) => {
    const known = (await linkedClasses(context, actor)).get(listId);
    if (known && !(await managesClass(context, actor, known))) throw iliasProblem('ilias-class-of-another');

    const classId =
      known ??
      (
        await createClass(context, actor, {
          name,
          code: await freeClassCode(context, actor, name),
          teacherIds: [actor.id],
          recordsTimes: true,
        })
      ).id;
    const link = { classId, siteId: actor.site.id, listId, folderId: file.folderId };
    await upsert(context.db, 'iliasClasses', 'classId', link);

    const { people, added, updated, skipped } = await changeClass(context, actor, classId, (context) =>
      applyRoster(context, actor, classId, roster, {}),
    );
    const listed = byId(people.map(({ id, row }) => ({ id, wished: numberIn(row) })));
    const former = (await membersOf(context, classId)).filter(({ id }) => !listed.has(id));
    await giveNumbers(context, classId, await numbersOf(context, classId), [...listed.values(), ...former], 1);

    const counts = { classes: known ? 0 : 1, enrolled: added, changed: updated, skipped: skipped.length };
    await noteRun(context, actor, { kind: 'ilias', action: 'roster', classId }, counts);

    return { classId, names: people.map((person) => person.name), counts, skipped };
  });
}
