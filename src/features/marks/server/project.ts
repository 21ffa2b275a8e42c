import { sql } from 'kysely';
import { groupBy, unique } from '#core/collections';
import type { EntryRow } from '#features/ledger/server';
import { type SessionState, writeSession } from '#features/sessions/server';
import type { Context } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import { compiledForIds, compiledInsert } from '#platform/server/queries';
import { decideRoll, type Entry, KINDS_AFFECTING_ALL, partialHours, personOf } from '../domain';

type Stored = Pick<EntryRow, 'statement' | 'receivedAt'>;

/** Says whose standing in which session is meant. */
interface Subject {
  sessionId: string;
  personId: string | null;
}

export function toEntry({ statement, receivedAt }: Stored): Entry {
  return Object.assign(JSON.parse(statement), { receivedAt });
}

const findShared = compiledForIds((db, sessionIds) =>
  db
    .selectFrom('entries')
    .select(['statement', 'receivedAt'])
    .where('sessionId', 'in', sessionIds)
    .where('personId', 'is', null)
    .where('kind', 'in', KINDS_AFFECTING_ALL),
);

// Each pair is two UUIDs in one text. A cross join makes SQLite start from the list, and look each up in the index.
const findPersonal = compiledForIds((db, pairs) =>
  db
    .with('wanted(pair)', () => sql<{ pair: string }>`${pairs}`)
    .selectFrom('wanted')
    .crossJoin('entries')
    .select(['statement', 'receivedAt'])
    .where('sessionId', '=', sql<string>`substr(pair, 1, 36)`)
    .where('personId', '=', sql<string>`substr(pair, 37)`),
);

const saveStatuses = compiledInsert<Tables['statuses']>((db, rows) =>
  db
    .insertInto('statuses')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .columns(['sessionId', 'personId'])
        .doUpdateSet(({ ref }) => ({ status: ref('excluded.status'), hours: ref('excluded.hours') })),
    ),
);

/** What decides these people's statuses, by session, in two queries however many sessions there are. */
export async function entriesAbout({ db }: Context, subjects: readonly Subject[]): Promise<Map<string, Entry[]>> {
  const shared = await findShared(db, unique(subjects.map(({ sessionId }) => sessionId)));
  const pairs = subjects.flatMap(({ sessionId, personId }) => (personId ? sessionId + personId : []));
  const personal = await findPersonal(db, unique(pairs));

  return groupBy([...shared, ...personal].map(toEntry), (entry) => entry.sessionId);
}

async function allEntries({ db }: Context, sessionIds: readonly string[]): Promise<Map<string, Entry[]>> {
  const rows = await inBatches(sessionIds, (batch) =>
    db.selectFrom('entries').select(['statement', 'receivedAt']).where('sessionId', 'in', batch).execute(),
  );

  return groupBy(rows.map(toEntry), (entry) => entry.sessionId);
}

/** Whether anyone's marks still give them a status. */
async function isStillHeld(context: Context, sessionId: string): Promise<boolean> {
  return decideRoll((await allEntries(context, [sessionId])).get(sessionId) ?? []).held;
}

/** Brings statuses up to date after these statements were appended, reading only what they can affect. */
export async function project(
  context: Context,
  sessions: Map<string, SessionState>,
  appended: readonly Entry[],
): Promise<void> {
  const { db } = context;
  const subjects = appended.map((statement) => ({ sessionId: statement.sessionId, personId: personOf(statement) }));

  // A session is decided afresh when something happened to it as a whole, and otherwise only for the people named.
  const whole = await allEntries(
    context,
    unique(subjects.flatMap(({ sessionId, personId }) => (personId ? [] : sessionId))),
  );
  const partial = await entriesAbout(
    context,
    subjects.filter(({ sessionId }) => !whole.has(sessionId)),
  );
  await inBatches([...whole.keys()], (batch) => db.deleteFrom('statuses').where('sessionId', 'in', batch).execute());

  const rows: Tables['statuses'][] = [];
  for (const [sessionId, entries] of [...whole, ...partial]) {
    const session = sessions.get(sessionId) as SessionState;
    const roll = decideRoll(entries);

    for (const [personId, standing] of roll.standings) {
      const { status } = standing;

      if (status) rows.push({ sessionId, personId, status, hours: partialHours(standing) });
      else if (partial.has(sessionId))
        await db
          .deleteFrom('statuses')
          .where((row) => row.and({ sessionId, personId }))
          .execute();
    }

    const state = whole.has(sessionId) ? roll.state : session.roll;
    const mayBeHeld = partial.has(sessionId) && session.held === 1;
    const held = roll.held || state === 'closed' || (mayBeHeld && (await isStillHeld(context, sessionId))) ? 1 : 0;
    if (held !== session.held || state !== session.roll) await writeSession(context, sessionId, { held, roll: state });
  }

  await saveStatuses(db, rows);
}
