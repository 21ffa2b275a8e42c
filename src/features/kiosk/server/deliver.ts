import { type Actor, isStaff, isSupervisor } from '#core/actor';
import { byId } from '#core/collections';
import type { Instant } from '#core/time';
import { type Identified, statement, type Verdict } from '#features/marks/domain';
import { isSignedByKiosk, recordEntries } from '#features/marks/server';
import { peopleByIds } from '#features/people/server';
import { recordCovers } from '#features/supervision/server';
import { applyChanges } from '#features/sync/server';
import { type Context, transaction } from '#platform/server/context';
import { kioskProblem } from '../domain';
import { ownKiosk } from './authenticate';

interface Receipt {
  results: Verdict[];
  now: Instant;
}

interface Turn {
  staffId: string;
  items: Identified[];
}

/** The order is kept, since one teacher's marks may rest on the roll that another opened. */
function turnsIn(items: readonly Identified[]): Turn[] {
  const turns: Turn[] = [];

  for (const item of items) {
    const staffId = typeof item.staffId === 'string' ? item.staffId : '';
    if (turns.at(-1)?.staffId !== staffId) turns.push({ staffId, items: [] });
    turns.at(-1)?.items.push(item);
  }

  return turns;
}

/** A card and a PIN give no administrator's rights. Someone who has left since is still who took the roll. */
async function deliver(
  context: Context,
  kiosk: Actor,
  items: readonly Identified[],
  apply: (staff: Actor, items: Identified[]) => Promise<Verdict[]>,
): Promise<Receipt> {
  const { keyId, publicKey } = await ownKiosk(context, kiosk);
  const turns = turnsIn(items);
  const named = await peopleByIds(
    context,
    kiosk,
    turns.map(({ staffId }) => staffId).filter((id) => /^[\da-f-]{36}$/.test(id)),
  );
  const staff = byId(named.filter(isStaff));
  const results: Verdict[] = [];

  for (const { staffId: id, items } of turns) {
    const person = staff.get(id);
    const actor: Actor | undefined = person && {
      kind: 'person',
      id,
      roles: [isSupervisor(person) ? 'supervisor' : 'teacher'],
      site: kiosk.site,
      kioskKey: { id: keyId, publicKey },
    };
    const refuse = ({ id }: Identified): Verdict => ({
      id,
      outcome: 'refused',
      ...kioskProblem('kiosk-staff-unknown').reason,
    });

    results.push(...(actor ? await apply(actor, items) : items.map(refuse)));
  }

  return { results, now: context.now() };
}

export function deliverEntries(context: Context, kiosk: Actor, entries: readonly Identified[]): Promise<Receipt> {
  return transaction(context, (context) =>
    deliver(context, kiosk, entries, async (staff, items) => {
      const statements = items.flatMap((item) => statement.safeParse(item).data ?? []);
      await recordCovers(
        context,
        staff,
        statements.filter((said) => isSignedByKiosk(said, staff)),
      );

      return recordEntries(context, staff, items);
    }),
  );
}

/** Each has a transaction of its own, so that one that is refused leaves nothing behind. */
export function deliverChanges(context: Context, kiosk: Actor, changes: readonly Identified[]): Promise<Receipt> {
  return deliver(context, kiosk, changes, (staff, items) => applyChanges(context, staff, items));
}
