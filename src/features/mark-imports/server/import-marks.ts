import type { Actor } from '#core/actor';
import type { Table } from '#core/table';
import type { ClassReference } from '#features/classes/server';
import { addToClass, requireClass } from '#features/classes/server';
import { noteRun } from '#features/connections/server';
import { MOODLE_POINTS } from '#features/reports/domain';
import { setPoints } from '#features/reports/server';
import { sessionRowsOf } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { previewOf, readTable } from '#platform/server/tables';
import type { MarkImport, MarkImportOptions } from '../domain';
import { markImportProblem, readGrid, readMarkList, readMeeting, readSessionList, statusReader } from '../domain';
import type { Importing } from './importing';
import { ensureSessions } from './importing';
import { recordWanted } from './record-wanted';
import { takeGrid } from './take-grid';
import { takeMarkList } from './take-mark-list';
import { takeMeeting } from './take-meeting';

type Options = MarkImportOptions & { dryRun?: boolean };

/** Each kind of file is known by its headings. */
async function takeTable(importing: Importing, { rows }: Table): Promise<Pick<MarkImport, 'format' | 'meeting'>> {
  const { context, actor, classId, clocks } = importing;

  const grid = readGrid(rows, clocks);
  if (grid) {
    await takeGrid(importing, grid);
    return { format: grid.isMoodle ? 'moodle-report' : 'report', meeting: null };
  }

  const meeting = readMeeting(rows, clocks);
  if (meeting) return { format: 'meeting', meeting: await takeMeeting(importing, meeting) };

  const marks = readMarkList(rows);
  if (marks) {
    await takeMarkList(importing, marks);
    return { format: 'moodle-marks', meeting: null };
  }

  const list = readSessionList(rows, clocks, (await requireClass(context, actor, classId, 'manage')).code);
  if (!list) throw markImportProblem('marks-file-unknown');

  await ensureSessions(importing, list.sessions);
  importing.skipped.push(...list.skipped);

  return { format: 'moodle-sessions', meeting: null };
}

function importTable(
  context: Context,
  actor: Actor,
  target: ClassReference,
  table: Table,
  options: Options,
): Promise<MarkImport> {
  return addToClass(context, actor, { ...target, dryRun: options.dryRun }, async (context, classId) => {
    const sessions = (await sessionRowsOf(context, classId)).filter(({ cancelled, held }) => !cancelled || held);
    const clocks = {
      zone: options.zone ?? actor.site.zone,
      dateOrder: options.dateOrder,
      days: new Set(sessions.map(({ day }) => day)),
    };
    const importing: Importing = {
      context,
      actor,
      classId,
      options,
      clocks,
      sessions,
      statuses: statusReader(options.statuses),
      marks: [],
      counts: {},
      skipped: [],
    };

    const found = await takeTable(importing, table);
    const outcome = await recordWanted(importing);
    if (options.moodlePoints) await setPoints(context, actor, classId, MOODLE_POINTS);

    const skipped = [
      ...new Map(importing.skipped.map((one) => [`${one.row} ${one.reason.detail}`, one])).values(),
    ].sort((a, b) => a.row - b.row);
    const counts = { ...importing.counts, marks: outcome.recorded, skipped: skipped.length };
    await noteRun(context, actor, { kind: 'marks', action: found.meeting ? 'meeting' : 'import', classId }, counts);

    return { ...found, ...outcome, counts, skipped, words: importing.statuses.seen() };
  });
}

export async function importMarks(
  context: Context,
  actor: Actor,
  target: ClassReference,
  file: Uint8Array,
  options: Options,
): Promise<MarkImport> {
  if ('id' in target) await requireClass(context, actor, target.id, 'manage');

  return importTable(context, actor, target, await readTable(file, options), options);
}

export async function previewMarks(
  context: Context,
  actor: Actor,
  id: string,
  file: Uint8Array,
  options: Options,
): ReturnType<typeof previewOf<MarkImport>> {
  await requireClass(context, actor, id, 'manage');
  const table = await readTable(file, options);

  return previewOf(table, importTable(context, actor, { id }, table, { ...options, dryRun: true }));
}
