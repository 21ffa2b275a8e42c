import type { Actor } from '#core/actor';
import { addMinutes, MINUTE } from '#core/time';
import { pairBeacon } from '#features/beacons/server';
import { beginCheckIn } from '#features/check-in/domain';
import { isExpected, type Member } from '#features/classes/domain';
import { decideRoll } from '#features/marks/domain';
import { recordEntries } from '#features/marks/server';
import { DEFAULT_POLICY, type Policy } from '#features/methods/domain';
import { setPolicy } from '#features/methods/server';
import { presenceOf } from '#features/presence/domain';
import { closeRoll } from '#features/roll/domain';
import type { Session } from '#features/sessions/domain';
import { type Context, newId } from '#platform/server/context';
import { at, enrolPhone } from './check-ins';

const POLICY: Policy = { ...DEFAULT_POLICY, methods: ['beacon', 'pass'] };

/** The minutes of the first few students: one leaves, one looks in, one steps out, and one has a flat battery. */
const UNUSUAL: [from: number, until: number, isIn: boolean][][] = [
  [
    [0, 31, true],
    [31, 50, false],
  ],
  [
    [0, 38, false],
    [38, 50, true],
  ],
  [
    [0, 20, true],
    [20, 27, false],
    [27, 50, true],
  ],
  [[0, 18, true]],
];

/** A past session by beacon. */
export async function holdPastBeacon(
  context: Context,
  teacher: Actor,
  session: Session,
  members: readonly Member[],
): Promise<void> {
  const { room: _, ...terms } = POLICY;
  const personIds = members.filter((member) => isExpected(member, session)).map(({ id }) => id);
  const minute = (count: number): number => Date.parse(session.startsAt) + count * MINUTE;
  const afterwards = at(context, session.endsAt);

  await setPolicy(context, teacher, session.classId, POLICY);
  await pairBeacon(context, teacher, session.classId, {
    ...{ name: 'Above the board', room: null, ephemeral: null, minimumRssi: -82 },
    identity: 'ad50b0b0-1111-4222-8333-444455556666:2:204',
  });

  const said = beginCheckIn(personIds, { ...terms, rounds: null })({
    session,
    roll: decideRoll([]),
    at: session.startsAt,
    newId,
  });
  await recordEntries(at(context, session.startsAt), teacher, said);

  for (const [place, personId] of personIds.entries()) {
    const student: Actor = { ...teacher, id: personId, roles: ['student'] };
    const sign = await enrolPhone(at(context, addMinutes(session.startsAt, -5)), student);
    const spans = (
      UNUSUAL[place] ?? [
        [0, place % 7, false],
        [place % 7, 50, true],
      ]
    ).filter(([from, until]) => from < until);
    const entries = spans.map(([from, until, isIn]) =>
      presenceOf({ from: minute(from), until: minute(until), isIn }, { id: newId(), sessionId: session.id, personId }),
    );

    said.push(...entries);
    await recordEntries(afterwards, student, await Promise.all(entries.map(sign)));
  }

  await recordEntries(
    afterwards,
    teacher,
    closeRoll(personIds, 'absent')({ session, roll: decideRoll(said), at: session.endsAt, newId }),
  );
}
