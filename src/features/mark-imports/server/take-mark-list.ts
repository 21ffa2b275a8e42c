import { Problem } from '#core/problem';
import type { Status } from '#core/status';
import type { Instant } from '#core/time';
import { addMinutes, minutesBetween } from '#core/time';
import { statusAfterMinutes } from '#features/methods/domain';
import { policyOf } from '#features/methods/server';
import { personFinder } from '#features/rosters/domain';
import type { SessionRow } from '#features/sessions/server';
import type { ListedMark } from '../domain';
import { markImportProblem, momentReader } from '../domain';
import type { Importing } from './importing';
import { peopleOf, sessionMeant, skip } from './importing';

/** People scan their cards on the way in. */
const EARLY_MINUTES = 30;

const isDuring = ({ startsAt, endsAt }: SessionRow, at: Instant): boolean =>
  addMinutes(startsAt, -EARLY_MINUTES) <= at && at <= endsAt;

/** As in Moodle, a scan time comes before a status, and a person's first row counts. */
export async function takeMarkList(importing: Importing, listed: readonly ListedMark[]): Promise<void> {
  const readMoment = momentReader(
    listed.map(({ scanTime }) => scanTime),
    importing.clocks,
  );
  const scans = listed.flatMap(({ scanTime }) => readMoment(scanTime) ?? []);
  const session = sessionMeant(importing, (row) => scans.filter((at) => isDuring(row, at)).length);
  if (!session) throw markImportProblem('marks-need-session');

  const [people, terms] = [await peopleOf(importing), await policyOf(importing.context, importing.classId)];
  const [find, byUsername] = [personFinder(people), new Map(people.map((person) => [person.username, person]))];
  const seen = new Set<string>();

  function statusOf({ status: text, scanTime }: ListedMark, row: SessionRow): Status {
    if (!scanTime)
      return (
        importing.statuses.read(text) ?? fail(markImportProblem('marks-unknown-status', { text: text.slice(0, 40) }))
      );

    const at =
      readMoment(scanTime, row.day) ?? fail(markImportProblem('marks-bad-time', { text: scanTime.slice(0, 40) }));
    if (!isDuring(row, at)) throw markImportProblem('marks-outside-session', { from: scanTime.slice(0, 40) });

    return statusAfterMinutes(minutesBetween(row.startsAt, at), terms);
  }

  for (const mark of listed.filter(({ status, scanTime }) => status || scanTime)) {
    const { row, who } = mark;

    try {
      const person =
        find({ externalId: who, email: who }) ??
        byUsername.get(who.toLowerCase()) ??
        find({ externalId: '', email: null, name: who });
      if (!person) throw markImportProblem('marks-unknown-person', { who: who.slice(0, 80) });
      if (seen.has(person.id)) throw markImportProblem('marks-repeated-person');

      importing.marks.push({ row, session, person, status: statusOf(mark, session) });
      seen.add(person.id);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      skip(importing, row, error);
    }
  }
}

function fail(problem: Problem): never {
  throw problem;
}
