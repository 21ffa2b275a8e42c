import { setImmediate } from 'node:timers/promises';
import { unique } from '#core/collections';
import type { Problem } from '#core/problem';
import { decideRoll, type Entry, partialHours } from '#features/marks/domain';
import { type Context, transaction } from '#platform/server/context';
import { proofProblem } from '../domain';
import type { Findings } from './findings';

const UNMARKED = 'unmarked';

function describe(status: string, hours: number | null): string {
  return hours === null ? status : `${status} (${hours} h)`;
}

async function nameOf({ db }: Context, personId: string): Promise<string> {
  const query = db.selectFrom('people').select(['givenName', 'familyName']).where('id', '=', personId);
  const person = await query.executeTakeFirst();

  return person ? `${person.givenName} ${person.familyName}`.trim() : personId;
}

async function faultsOfSession(context: Context, sessionId: string): Promise<Problem[]> {
  const { db } = context;
  const stored = await db
    .selectFrom('sessions')
    .innerJoin('classes', 'classes.id', 'sessions.classId')
    .select(['code', 'day', 'time', 'roll', 'held'])
    .where('sessions.id', '=', sessionId)
    .executeTakeFirst();
  if (!stored) return [];

  const entries = db.selectFrom('entries').select(['statement', 'receivedAt']).where('sessionId', '=', sessionId);
  const rows = await entries.execute();
  const roll = decideRoll(rows.map(({ statement, receivedAt }): Entry => ({ ...JSON.parse(statement), receivedAt })));

  const statuses = await db.selectFrom('statuses').selectAll().where('sessionId', '=', sessionId).execute();
  const shownStatuses = new Map(statuses.map(({ personId, status, hours }) => [personId, describe(status, hours)]));

  const session = `${stored.code}, ${stored.day} ${stored.time}`;
  const isRollRight = stored.roll === roll.state && stored.held === Number(roll.held);
  const faults = isRollRight ? [] : [proofProblem('roll-differs', { session })];

  for (const personId of unique([...shownStatuses.keys(), ...roll.standings.keys()])) {
    const shown = shownStatuses.get(personId) ?? UNMARKED;
    const standing = roll.standings.get(personId);
    const decided = standing?.status ? describe(standing.status, partialHours(standing)) : UNMARKED;
    if (shown === decided) continue;

    faults.push(proofProblem('status-differs', { session, name: await nameOf(context, personId), shown, decided }));
  }

  return faults;
}

/** Decides every session of the site afresh, and compares that with what screens and reports show. */
export async function checkStatuses(context: Context, siteId: string, findings: Findings): Promise<void> {
  const sessions = await context.db
    .selectFrom('sessions')
    .innerJoin('classes', 'classes.id', 'sessions.classId')
    .select('sessions.id')
    .where('classes.siteId', '=', siteId)
    .execute();

  for (const { id } of sessions) {
    await setImmediate();
    if ((await faultsOfSession(context, id)).length === 0) continue;

    // A mark may have landed between two reads. Only a doubtful session is worth holding up writers for.
    for (const fault of await transaction(context, (context) => faultsOfSession(context, id))) findings.add(fault);
  }
}
