import { type Actor, isStaff } from '#core/actor';
import { byId, groupBy, unique } from '#core/collections';
import type { Instant } from '#core/time';
import { type CardRow, cardsByKeys } from '#features/cards/server';
import { managersOf, memberships } from '#features/classes/server';
import { type DeviceKey, keysByIds } from '#features/devices/server';
import { statementsByIds } from '#features/ledger/server';
import { type Position, readPass, readRadioProof } from '#features/methods/domain';
import { type Secrets, secretsOf } from '#features/methods/server';
import { coversBy, type SessionState, sessionStates } from '#features/sessions/server';
import { type Context, verifyAside } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { type Entry, type Mark, type OfKind, personOf, type RollRules, type Statement, statementText } from '../domain';
import type { Door, OpenDoor } from './door';
import { positionsOf } from './evidence';
import { isTimed } from './judge-time';
import { lostPeriods, type MayBeLost } from './lost-periods';
import { entriesAbout } from './project';
import { rollRulesAt } from './roll-rules';

export interface Delivery {
  actor: Actor;
  statements: readonly Statement[];
  /** Without it, admissions are refused. */
  openDoor?: OpenDoor;
}

/** What judging needs to know, read in a few queries for any number of deliveries, and kept up as entries are accepted. */
export interface SharedFacts {
  now: Instant;
  recorded: Map<string, string>;
  sessions: Map<string, SessionState>;
  manages(actor: Actor, classId: string): boolean;
  /** As `sessionId personId`. */
  covers: Set<string>;
  /** By site, and only where they could matter. */
  rules: Map<string, RollRules>;
  /** As `classId personId`. */
  enrolled: Set<string>;
  /** As `classId groupId`, for the classes in which a session is being started. */
  groups: Set<string>;
  keys: Map<string, DeviceKey>;
  /** The new statements that the key they name, one of `keys`, has really signed. */
  genuine: Set<Statement>;
  /** By `siteId key`. */
  cards: Map<string, CardRow>;
  /** For sessions that people check themselves in to: the session's own entries and theirs. */
  entries: Map<string, Entry[]>;
  /** Where check-ins are held, by the id of the entry that began them. */
  places: Map<string, Position | null>;
  /** By site. */
  secrets: Map<string, Secrets>;
  mayBeLost: MayBeLost;
  door?: Door;
}

export interface Facts extends SharedFacts {
  actor: Actor;
}

export function isOwnCheckIn(statement: Statement): statement is Mark {
  return statement.kind === 'mark' && statement.basis === 'self';
}

function keyIdsIn(statement: Statement): string[] {
  const text = (statement.kind === 'mark' && statement.evidence?.pass) || '';
  const pass = readPass(text) ?? readRadioProof(text);

  return [statement.signature?.keyId, pass?.keyId].filter((id) => id !== undefined);
}

async function genuineAmong(statements: readonly Statement[], keys: SharedFacts['keys']): Promise<Set<Statement>> {
  const genuine = new Set<Statement>();

  async function check(said: Statement): Promise<void> {
    const key = said.signature && keys.get(said.signature.keyId);
    if (!key || !said.signature) return;

    const signed = { purpose: 'entry', text: statementText(said), signature: said.signature.value } as const;
    if (await verifyAside(key.publicKey, signed)) genuine.add(said);
  }

  await Promise.all(statements.filter(({ signature }) => signature).map(check));

  return genuine;
}

/** As `classId personId`. A session that is new is in the class that an entry beside these opens it in. */
function subjectsOf(
  statements: readonly Statement[],
  sessions: SharedFacts['sessions'],
  unplanned: readonly OfKind<'open'>[],
): string[] {
  // Of several that open one session, any may be the first to be accepted.
  const opens = groupBy(unplanned, ({ sessionId }) => sessionId);
  const pairs = new Set<string>();

  for (const said of statements) {
    const [personId, session] = [personOf(said), sessions.get(said.sessionId)];
    if (!personId) continue;

    for (const { classId } of session ? [session] : (opens.get(said.sessionId) ?? []))
      pairs.add(`${classId} ${personId}`);
  }

  return [...pairs];
}

async function groupsFor({ db }: Context, opens: readonly OfKind<'open'>[]): Promise<Set<string>> {
  const rows = await inBatches(unique(opens.flatMap(({ groupId }) => groupId ?? [])), (batch) =>
    db.selectFrom('classGroups').select(['classId', 'id']).where('id', 'in', batch).execute(),
  );

  return new Set(rows.map(({ classId, id }) => `${classId} ${id}`));
}

async function secretsFor(context: Context, deliveries: readonly Delivery[]): Promise<Map<string, Secrets>> {
  const siteIds = unique(
    deliveries.filter(({ statements }) => statements.some(isOwnCheckIn)).map(({ actor }) => actor.site.id),
  );
  const secrets = new Map<string, Secrets>();
  for (const siteId of siteIds) secrets.set(siteId, await secretsOf(context, siteId));

  return secrets;
}

/** No time for changes ends before its session does, so a roll taken in class costs no query. */
async function rulesFor(
  context: Context,
  deliveries: readonly Delivery[],
  sessions: SharedFacts['sessions'],
  now: Instant,
): Promise<Map<string, RollRules>> {
  const rules = new Map<string, RollRules>();

  for (const { actor, statements } of deliveries) {
    const mayBeOver = (said: Statement): boolean =>
      isTimed(actor, said) && (sessions.get(said.sessionId)?.endsAt ?? '') < now;

    if (!rules.has(actor.site.id) && statements.some(mayBeOver))
      rules.set(actor.site.id, await rollRulesAt(context, actor.site.id));
  }

  return rules;
}

export async function gatherFacts(context: Context, deliveries: readonly Delivery[]): Promise<SharedFacts> {
  const statements = deliveries.flatMap((delivery) => delivery.statements);
  const recorded = await statementsByIds(context, unique(statements.map(({ id }) => id)));
  const keys = await keysByIds(context, unique(statements.flatMap(keyIdsIn)));
  // Signatures cost more than all the queries below, and are checked while those run.
  const genuine = genuineAmong(
    statements.filter(({ id }) => !recorded.has(id)),
    keys,
  );
  const sessions = byId(await sessionStates(context.db, unique(statements.map(({ sessionId }) => sessionId))));

  const unplanned = statements.filter(
    (said): said is OfKind<'open'> => said.kind === 'open' && !sessions.has(said.sessionId),
  );
  const classIds = unique([...sessions.values(), ...unplanned].map(({ classId }) => classId));
  const own = statements.filter(isOwnCheckIn);
  const secrets = await secretsFor(context, deliveries);

  const now = context.now();
  const manages = await managersOf(context, classIds);
  const rules = await rulesFor(context, deliveries, sessions, now);
  const delayed = [...rules].flatMap(([siteId, { acceptsDelayed }]) => (acceptsDelayed ? [] : siteId));
  const knocks = deliveries.flatMap(({ actor, statements, openDoor }) =>
    statements.flatMap((admission) =>
      openDoor && admission.kind === 'admission' ? { actor, admission, openDoor } : [],
    ),
  );
  const visitors = deliveries.filter(
    ({ actor, statements }) =>
      isStaff(actor) && statements.some(({ sessionId }) => !manages(actor, sessions.get(sessionId)?.classId ?? '')),
  );

  return {
    now,
    sessions,
    rules,
    covers: await coversBy(context, unique(visitors.map(({ actor }) => actor.id))),
    recorded,
    manages,
    enrolled: await memberships(context, subjectsOf(statements, sessions, unplanned)),
    groups: await groupsFor(context, unplanned),
    keys,
    cards: await cardsByKeys(
      context,
      unique(statements.flatMap((said) => (said.kind === 'mark' && said.evidence?.card) || [])),
    ),
    entries: await entriesAbout(context, own),
    places: await positionsOf(
      context,
      unique(own.flatMap((mark) => (mark.evidence?.position && mark.checkIn?.id) ?? [])),
    ),
    secrets,
    mayBeLost: await lostPeriods(
      context,
      unique([...secrets.keys(), ...delayed, ...knocks.map(({ actor }) => actor.site.id)]),
    ),
    door: await knocks[0]?.openDoor(context, knocks),
    genuine: await genuine,
  };
}
