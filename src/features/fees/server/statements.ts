import { type Actor, BURSARS, hasRole, requireRole } from '#core/actor';
import { byId, groupBy, unique } from '#core/collections';
import { actorNames } from '#features/accounts/server';
import { peopleProblem } from '#features/people/domain';
import { ownPeople, peopleByIds, personAtSite } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { type FeeQueue, type FeeStatement, feeProblem, type Standing, standingOf } from '../domain';

export type LineRow = Tables['feeLines'];

const FIRST_CURRENCY = 'EUR';

export async function currencyAt({ db }: Context, siteId: string): Promise<string> {
  return (
    (await db.selectFrom('currencies').select('currency').where('siteId', '=', siteId).executeTakeFirst())?.currency ??
    FIRST_CURRENCY
  );
}

async function hasAmounts({ db }: Context, siteId: string): Promise<boolean> {
  const lines = db.selectFrom('feeLines').select('id').where('siteId', '=', siteId);

  return (
    (
      await lines
        .unionAll(db.selectFrom('documentTypes').select('id').where('siteId', '=', siteId).where('fee', '>', 0))
        .limit(1)
        .execute()
    ).length > 0
  );
}

export async function readCurrency(context: Context, { site }: Actor): Promise<{ currency: string; isFixed: boolean }> {
  return { currency: await currencyAt(context, site.id), isFixed: await hasAmounts(context, site.id) };
}

export function saveCurrency(context: Context, actor: Actor, currency: string): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, BURSARS);

    const before = await currencyAt(context, actor.site.id);
    if (before !== currency && (await hasAmounts(context, actor.site.id)))
      throw feeProblem('currency-in-use', { currency: before });

    await upsert(context.db, 'currencies', 'siteId', { siteId: actor.site.id, currency });
  });
}

/** Latest first. */
export async function linesOf({ db }: Context, of: Partial<LineRow>): Promise<LineRow[]> {
  const rows = await db
    .selectFrom('feeLines')
    .selectAll()
    .where((row) => row.and(of))
    .orderBy('day', 'desc')
    .orderBy('recordedAt', 'desc')
    .orderBy('id')
    .execute();

  return rows.map((row) => ({ ...row, amount: Number(row.amount) }));
}

async function withNames(context: Context, rows: readonly LineRow[]): Promise<LineRow[]> {
  const names = await actorNames(
    context,
    unique(rows.flatMap(({ recordedBy, decidedBy }) => [recordedBy, decidedBy ?? recordedBy])),
  );

  return rows.map((row) => ({
    ...row,
    recordedBy: names.get(row.recordedBy) ?? '',
    decidedBy: row.decidedBy && (names.get(row.decidedBy) ?? ''),
  }));
}

/** By person, for a caller who has checked rights. */
export async function standingsAt(context: Context, actor: Actor): Promise<Map<string, Standing>> {
  const [byPerson, today] = [
    groupBy(await linesOf(context, { siteId: actor.site.id, state: 'approved' }), ({ personId }) => personId),
    todayAt(context, actor),
  ];

  return new Map([...byPerson].map(([personId, lines]) => [personId, standingOf(lines, today)]));
}

/** Students and their guardians see what is approved, and the payments that wait to be. */
export async function readStatement(context: Context, actor: Actor, personId: string): Promise<FeeStatement> {
  const isOffice = hasRole(actor, BURSARS);
  if (!isOffice && !(await ownPeople(context, actor)).includes(personId)) throw peopleProblem('person-not-found');

  const person = await personAtSite(context, actor, personId);
  const lines = (await linesOf(context, { personId })).filter(
    ({ state, kind }) => isOffice || state === 'approved' || (state === 'pending' && kind === 'payment'),
  );

  return {
    ...standingOf(lines, todayAt(context, actor)),
    person,
    currency: await currencyAt(context, actor.site.id),
    lines: await withNames(context, lines),
  };
}

export async function readFeeQueue(context: Context, actor: Actor): Promise<FeeQueue> {
  requireRole(actor, BURSARS);

  const siteId = actor.site.id;
  const pending = await withNames(context, await linesOf(context, { siteId, state: 'pending' }));
  const overdue = [...(await standingsAt(context, actor))]
    .filter(([, standing]) => standing.overdue > 0)
    .sort(([, a], [, b]) => b.overdue - a.overdue);
  const people = byId(
    await peopleByIds(context, actor, [...pending.map(({ personId }) => personId), ...overdue.map(([id]) => id)]),
  );
  const studentOf = (id: string): FeeStatement['person'] => people.get(id) as FeeStatement['person'];

  return {
    currency: await currencyAt(context, siteId),
    pending: pending.map((line) => ({ ...line, person: studentOf(line.personId) })),
    overdue: overdue.map(([id, standing]) => ({ ...studentOf(id), overdue: standing.overdue })),
  };
}
