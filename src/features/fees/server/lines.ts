import { type Actor, BURSARS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { derivedId } from '#core/hash';
import { inEachLanguage, notify } from '#features/notifications/server';
import { requireUnerased } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { feeProblem, instalmentsOf, type NewLines } from '../domain';
import { type LineRow, linesOf } from './statements';

type Written = Pick<LineRow, 'id' | 'personId' | 'kind' | 'amount' | 'day' | 'description' | 'reference'> &
  Partial<Pick<LineRow, 'reversesId'>>;

const NEWS = {
  en: { title: 'Your fees have changed', body: 'A charge or a payment was recorded on your account.' },
  es: { title: 'Hay cambios en tus pagos', body: 'Se ha registrado un cargo o un pago en tu cuenta.' },
};

async function tell(context: Context, lines: readonly { personId: string }[]): Promise<void> {
  await notify(
    context,
    'studies',
    lines.map(({ personId }) => personId),
    { wording: inEachLanguage((language) => NEWS[language]), link: '/fees' },
  );
}

/** Inside a transaction. Returns the ids of those that were not there yet. */
export async function insertLines(
  context: Context,
  actor: Actor,
  lines: readonly Written[],
  approved: boolean,
): Promise<Set<string>> {
  const now = context.now();
  const decision = approved
    ? { state: 'approved' as const, decidedAt: now, decidedBy: actor.id }
    : { state: 'pending' as const };
  const rows = lines.map((line) => ({
    ...line,
    ...decision,
    siteId: actor.site.id,
    recordedAt: now,
    recordedBy: actor.id,
  }));
  const added = await inBatches(rows, (batch) =>
    context.db
      .insertInto('feeLines')
      .values(batch)
      .onConflict((conflict) => conflict.column('id').doNothing())
      .returning(['id', 'personId'])
      .execute(),
  );

  if (approved) await tell(context, added);

  return new Set(added.map(({ id }) => id));
}

/** Returns the ids of the lines. */
export function recordLines(
  context: Context,
  actor: Actor,
  { id, personIds, instalments, approved, ...line }: NewLines,
): Promise<string[]> {
  return transaction(context, async (context) => {
    requireRole(actor, BURSARS);

    const people = await requireUnerased(context, actor, personIds);
    const count = line.kind === 'charge' ? instalments : 1;
    if (line.amount < count) throw feeProblem('instalments-too-many');

    const lines = people.flatMap(({ id: personId }) =>
      instalmentsOf(line.amount, line.day, count).map((part, place) => ({
        ...{ ...line, ...part, personId, id: derivedId(id, personId, String(place)) },
        description: count > 1 ? `${line.description.slice(0, 190)} (${place + 1}/${count})`.trim() : line.description,
      })),
    );

    const added = await insertLines(context, actor, lines, approved);

    for (const { id, kind, amount, day, description, reference } of lines.filter((one) => !added.has(one.id))) {
      const same = await linesOf(context, { id, kind, amount, day, description, reference });
      if (same.length === 0) throw feeProblem('fee-line-differs');
    }

    return lines.map((one) => one.id);
  });
}

export function decideLines(context: Context, actor: Actor, ids: readonly string[], approved: boolean): Promise<void> {
  return transaction(context, async (context) => {
    requireRole(actor, BURSARS);

    const decide = context.db
      .updateTable('feeLines')
      .set({ state: approved ? 'approved' : 'rejected', decidedAt: context.now(), decidedBy: actor.id })
      .where((row) => row.and({ siteId: actor.site.id, state: 'pending' as const }));
    const decided = await inBatches(unique(ids), (batch) =>
      decide.where('id', 'in', batch).returning('personId').execute(),
    );
    if (decided.length < unique(ids).length) throw feeProblem('fee-line-decided');

    if (approved) await tell(context, decided);
  });
}

/** For a caller who has checked rights. Says whether the line could be reversed. */
export function reverseLine(context: Context, actor: Actor, id: string, description: string): Promise<boolean> {
  return transaction(context, async (context) => {
    const [line] = await linesOf(context, { id, siteId: actor.site.id });
    if (!line) throw feeProblem('fee-line-not-found');
    if (line.state !== 'approved' || line.reversesId || (await linesOf(context, { reversesId: id })).length > 0)
      return false;

    const { personId, kind, amount, reference } = line;
    await insertLines(
      context,
      actor,
      [{ id: newId(), personId, kind, amount, reference, description, day: todayAt(context, actor), reversesId: id }],
      true,
    );

    return true;
  });
}

export async function reverseMistake(context: Context, actor: Actor, id: string, reason: string): Promise<void> {
  requireRole(actor, BURSARS);
  if (!(await reverseLine(context, actor, id, reason))) throw feeProblem('fee-line-irreversible');
}
