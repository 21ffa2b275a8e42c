import type { Actor } from '#core/actor';
import { requireRole, SUPERVISORS } from '#core/actor';
import { byId } from '#core/collections';
import { changeClass, groupsOf, requireClass } from '#features/classes/server';
import type { RunCounts } from '#features/connections/domain';
import { recordRun } from '#features/connections/server';
import { managedSessionRow, sessionRowsOf, writeSession } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { rehearse, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { Content } from '#platform/server/routes';
import { decodeText } from '#platform/server/tables';
import type { IliasSessions } from '../domain';
import { FILE_NAME, fileOf, iliasProblem, LIST_NAME, linesOf, withSession } from '../domain';
import { findFiles, readFile, writeFile } from './files';
import type { Tutor } from './logins';
import { tutorOf } from './logins';
import { sessionRows } from './session-rows';

function linkOf({ db }: Context, classId: string): Promise<Tables['iliasClasses'] | undefined> {
  return db.selectFrom('iliasClasses').selectAll().where('classId', '=', classId).executeTakeFirst();
}

async function requireLink(context: Context, classId: string): Promise<Tables['iliasClasses']> {
  return (await linkOf(context, classId)) ?? Promise.reject(iliasProblem('ilias-not-linked'));
}

export async function listPublished(context: Context, actor: Actor, classId: string): Promise<IliasSessions> {
  await requireClass(context, actor, classId, 'manage');
  if (!(await linkOf(context, classId))) return { isLinked: false, sessions: [] };

  const groups = byId(await groupsOf(context, classId));
  const held = (await sessionRowsOf(context, classId)).filter((row) => row.held);

  return {
    isLinked: true,
    sessions: held.reverse().map((row) => ({ ...row, group: groups.get(row.groupId ?? '')?.name ?? null })),
  };
}

export async function downloadFile(context: Context, actor: Actor, classId: string): Promise<Content> {
  await requireClass(context, actor, classId, 'manage');
  await requireLink(context, classId);
  const rows = await transaction(context, (context) => sessionRows(context, classId));

  return { body: Buffer.from(fileOf(rows)), contentType: 'text/csv; charset=utf-8', fileName: FILE_NAME };
}

async function readText(tutor: Tutor, id: string | undefined): Promise<string> {
  const bytes = id ? await readFile(tutor, id) : Buffer.alloc(0);

  return bytes.length > 0 ? decodeText(bytes).text : '';
}

/** A file that has the rows already, as after an upload by hand, is not written at all. */
async function storeRows(tutor: Tutor, folderId: string, rows: readonly string[]): Promise<void> {
  const id = (await findFiles(tutor, FILE_NAME)).find((file) => file.folderId === folderId)?.id;
  const before = await readText(tutor, id);
  const wanted = withSession(before, rows);
  const isWanted = (text: string): boolean => linesOf(text).sort().join('\n') === linesOf(wanted).sort().join('\n');
  if (isWanted(before)) return;

  const stored = await readText(tutor, await writeFile(tutor, { id, folderId }, wanted));
  if (!isWanted(stored)) throw iliasProblem('ilias-not-stored');
}

export async function publishSession(
  context: Context,
  actor: Actor,
  id: string,
  isDryRun?: boolean,
): Promise<{ rows: string[]; counts: RunCounts }> {
  const { classId, held, roll, endsAt } = await managedSessionRow(context, actor, id);
  const { folderId, listId } = await requireLink(context, classId);
  if (!held || (roll !== 'closed' && endsAt > context.now())) throw iliasProblem('ilias-not-held');

  const rows = await (isDryRun ? rehearse : transaction)(context, (context) => sessionRows(context, classId, id));
  const result = { rows, counts: { rows: rows.length } };
  if (isDryRun) return result;

  const tutor = await tutorOf(context, actor);

  return recordRun(context, actor, { kind: 'ilias', action: 'publish', classId }, async () => {
    // On another server, or after a move, that folder is someone else's.
    const lists = await findFiles(tutor, LIST_NAME);
    if (!lists.some((list) => list.id === listId && list.folderId === folderId))
      throw iliasProblem('ilias-list-not-found');

    await storeRows(tutor, folderId, rows);

    await changeClass(context, actor, classId, async (context) => {
      if ((await sessionRows(context, classId, id)).join() !== rows.join()) throw iliasProblem('ilias-marks-changed');
      await writeSession(context, id, { publishedAt: context.now() });
    });

    return result;
  });
}

export async function unlockSession(context: Context, actor: Actor, id: string): Promise<void> {
  requireRole(actor, SUPERVISORS);
  const { classId } = await managedSessionRow(context, actor, id);

  await changeClass(context, actor, classId, (context) => writeSession(context, id, { publishedAt: null }));
}
