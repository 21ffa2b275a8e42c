import { byId, groupBy, unique } from '#core/collections';
import { sha256Hex } from '#core/hash';
import { Problem } from '#core/problem';
import type { Status } from '#core/status';
import { tableProblem } from '#core/table-problems';
import { earliest, latest, minutesBetween, wallClockAt } from '#core/time';
import { classProblem, isExpected } from '#features/classes/domain';
import { membersOf, teacherIdsOf } from '#features/classes/server';
import { policyOf } from '#features/methods/server';
import type { Person } from '#features/people/domain';
import { peopleByIds } from '#features/people/server';
import { nameKey, personFinder } from '#features/rosters/domain';
import { MAX_SESSION_MINUTES } from '#features/sessions/domain';
import type { SessionRow } from '#features/sessions/server';
import { upsert } from '#platform/server/database';
import type { MarkImport, Meeting, Span, Visit } from '../domain';
import { markImportProblem, minutesAttended, sharedMinutes, spanOf } from '../domain';
import type { Importing } from './importing';
import { ensureSessions, peopleOf, sessionMeant, skip } from './importing';

type Judged = NonNullable<MarkImport['meeting']>;

const keyOf = ({ name, email }: Visit): string => sha256Hex(email ?? (nameKey(name) || name)).slice(0, 16);

/** Zoom adds in brackets the name that someone had before, and Teams that they are a guest. */
function spellingsOf(name: string): string[] {
  return unique([name, name.replace(/\s*\(.*\)$/, ''), /\((.*)\)$/.exec(name)?.[1] ?? '']).filter(Boolean);
}

/** A day on which the class meets at another time more likely means a wrong zone than an extra session. */
async function sessionFor(importing: Importing, span: Span | undefined): Promise<SessionRow> {
  const session = sessionMeant(importing, (row) => (span ? sharedMinutes(row, span) : 0));
  if (!span) return session ?? Promise.reject(markImportProblem('marks-need-session'));
  if (session && sharedMinutes(session, span) > 0) return session;

  const { day, time } = wallClockAt(span.startsAt, importing.actor.site.zone);
  if (session || importing.clocks.days.has(day))
    throw markImportProblem('marks-outside-session', { from: `${day} ${time}` });
  if (minutesBetween(span.startsAt, span.endsAt) >= MAX_SESSION_MINUTES || span.startsAt === span.endsAt)
    throw markImportProblem('marks-need-session');

  return (await ensureSessions(importing, [{ ...span, group: '', topic: '' }]))[0] as SessionRow;
}

async function rememberedNames(
  { context: { db }, classId, options }: Importing,
  people: Map<string, Person>,
): Promise<Map<string, string | null>> {
  for (const [key = '', id] of (options.matches ?? []).map((pair) => pair.split('='))) {
    if (id && !people.has(id)) throw classProblem('not-a-member');

    const row = { classId, key, personId: id || null };
    await upsert(db, 'meetingNames', ['classId', 'key'], row);
  }

  return new Map(
    (await db.selectFrom('meetingNames').selectAll().where('classId', '=', classId).execute()).map(
      ({ key, personId }) => [key, personId],
    ),
  );
}

async function matchVisits(
  importing: Importing,
  visits: readonly Visit[],
): Promise<{ visitsOf: Map<string, Visit[]>; names: Judged['names'] }> {
  const { context, actor, classId } = importing;
  const members = byId(await peopleOf(importing));
  const teachers = await peopleByIds(context, actor, await teacherIdsOf(context, classId));
  const [find, remembered] = [
    personFinder([...byId([...members.values(), ...teachers]).values()]),
    await rememberedNames(importing, members),
  ];
  const [visitsOf, names] = [new Map<string, Visit[]>(), [] as Judged['names']];

  for (const [key, alike] of groupBy(visits, keyOf)) {
    const { name, email, row } = alike[0] as Visit;
    const spellings = unique(alike.flatMap((visit) => spellingsOf(visit.name)));
    const found =
      find({ externalId: '', email }) ??
      spellings.map((one) => find({ externalId: '', email: one, name: one })).find(Boolean);
    const personId = remembered.has(key) ? (remembered.get(key) ?? null) : (found?.id ?? null);

    if (personId) visitsOf.set(personId, [...(visitsOf.get(personId) ?? []), ...alike]);
    if (remembered.has(key) || !found)
      names.push({ key, name: [name, email].filter(Boolean).join(' · '), personId, isSettled: remembered.has(key) });
    if (!remembered.has(key) && !found)
      skip(importing, row, markImportProblem('marks-unknown-person', { who: name || (email ?? '') }));
  }

  return { visitsOf, names };
}

/** The minutes count against the part of the session during which the meeting ran, so ending early harms nobody. */
export async function takeMeeting(
  importing: Importing,
  { visits: all, skipped, hasSeveral }: Meeting,
): Promise<Judged> {
  const { context, classId } = importing;
  if (hasSeveral && !importing.options.session) throw markImportProblem('marks-need-session');
  if (all.length === 0) throw skipped[0] ? new Problem(400, skipped[0].reason) : tableProblem('table-empty');

  const session = await sessionFor(importing, spanOf(all));
  const visits = all.filter(({ span }) => !hasSeveral || (span && sharedMinutes(span, session) > 0));
  if (visits.length === 0) throw markImportProblem('marks-need-session');

  const span = spanOf(visits);
  const window = {
    startsAt: latest(session.startsAt, span?.startsAt ?? ''),
    endsAt: earliest(session.endsAt, span?.endsAt ?? session.endsAt),
  };
  const length = minutesBetween(window.startsAt, window.endsAt);
  const { beaconPresentPercent: presentFrom, beaconNearlyPercent: lateFrom } = await policyOf(context, classId);
  const { visitsOf, names } = await matchVisits(importing, visits);

  function statusFor(minutes: number): Status {
    if (100 * minutes >= presentFrom * length) return 'present';

    return 100 * minutes >= lateFrom * length ? 'late' : 'absent';
  }

  const people = (await membersOf(context, classId))
    .filter((member) => visitsOf.has(member.id) || isExpected(member, session))
    .map(({ id, name }) => {
      const minutes = minutesAttended(visitsOf.get(id) ?? [], window);

      return { id, name, minutes: Math.round(minutes), status: statusFor(minutes) };
    });

  importing.skipped.push(...skipped);
  for (const person of people)
    importing.marks.push({
      row: visitsOf.get(person.id)?.[0]?.row ?? visits.at(-1)?.row ?? 1,
      session,
      person,
      status: person.status,
    });

  return { startsAt: session.startsAt, minutes: Math.round(length), presentFrom, lateFrom, people, names };
}
