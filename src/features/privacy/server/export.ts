import { Readable } from 'node:stream';
import { type Actor, isAdministrator } from '#core/actor';
import { documentType } from '#core/picture';
import { contentOf } from '#features/files/server';
import { peopleProblem } from '#features/people/domain';
import { todayAt } from '#features/sites/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { type Context, unlessMissing } from '#platform/server/context';
import type { Content } from '#platform/server/routes';
import { privacyProblem } from '../domain';
import { personalTables, rowsAbout, subjectOf } from './subject';
import { type ZipEntry, zipped } from './zip';

/** Each one reads every table. */
const DOWNLOADS: AttemptLimit = { name: 'own-data', attempts: 5, minutes: 60 };

/** The other tables name sessions by id, and this one says what those were. */
function attendanceOf({ db }: Context, personId: string): Promise<object[]> {
  return db
    .selectFrom('sessions')
    .innerJoin('statuses', 'sessionId', 'sessions.id')
    .innerJoin('classes', 'classes.id', 'classId')
    .select(['sessionId', 'classId', 'classes.name as class', 'day', 'time', 'zone', 'status'])
    .where('sessions.id', 'in', db.selectFrom('sessions').select('id'))
    .where('personId', '=', personId)
    .orderBy('startsAt')
    .execute();
}

/** A zip of one JSON file for each table that holds something about the person, with their pictures and files. */
export async function exportPerson(context: Context, actor: Actor, personId: string): Promise<Content> {
  if (personId !== actor.id && !isAdministrator(actor)) throw peopleProblem('person-not-found');

  if (!isAdministrator(actor) && !(await spendAttempt(context, DOWNLOADS, actor.id)))
    throw privacyProblem('too-many-downloads');

  const subject = await subjectOf(context, actor, personId);
  const entries: ZipEntry[] = [];

  function addRows(name: string, rows: object[]): void {
    if (rows.length > 0) entries.push({ name: `${name}.json`, parts: [Buffer.from(JSON.stringify(rows, null, 2))] });
  }

  addRows('attendance', await attendanceOf(context, personId));

  for (const holding of await personalTables(context)) {
    const rows = (await rowsAbout(context, holding, subject)).filter(
      (row) => personId === actor.id || !holding.isConfidential?.(row),
    );
    const isShown = ([column]: [string, unknown]): boolean => !holding.withheld?.includes(column);

    addRows(
      holding.table,
      rows.map((row) => Object.fromEntries(Object.entries(row).filter(isShown))),
    );

    for (const file of rows.flatMap((row) => holding.uploadOf?.(row) ?? []))
      entries.push({
        name: `files/${file.id} ${file.name.replace(/[/\\:*?"<>|]/g, '_')}`,
        parts: contentOf(context, file),
      });

    for (const id of rows.flatMap((row) => holding.fileOf?.(row) ?? [])) {
      // A photo may expire at any moment.
      const bytes = await context.files.read(id).catch(unlessMissing);
      if (bytes)
        entries.push({ name: `pictures/${id}.${documentType(bytes)?.split('/')[1] ?? 'bin'}`, parts: [bytes] });
    }
  }

  return {
    body: Readable.from(zipped(entries), { objectMode: false }),
    contentType: 'application/zip',
    fileName: `adsum-${todayAt(context, actor)}.zip`,
  };
}
