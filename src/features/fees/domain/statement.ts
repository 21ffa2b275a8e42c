import { compareText } from '#core/collections';
import { addDays, type Day, earliest, firstOfMonth } from '#core/time';
import type { FeeLine, Standing } from './contracts';

/** Monthly, on the same day or the month's last. The first takes what doesn't divide. */
export function instalmentsOf(amount: number, firstDay: Day, count: number): { amount: number; day: Day }[] {
  const each = Math.floor(amount / count);

  return Array.from({ length: count }, (_, month) => {
    const [wanted, last] = [
      addDays(firstOfMonth(firstDay, month), Number(firstDay.slice(8)) - 1),
      addDays(firstOfMonth(firstDay, month + 1), -1),
    ];

    return { amount: month === 0 ? amount - each * (count - 1) : each, day: earliest(wanted, last) };
  });
}

type Counted = Pick<FeeLine, 'id' | 'kind' | 'amount' | 'day' | 'state' | 'reversesId' | 'description'>;

/** Only approved lines count, and a reversal cancels its line. Payments settle the charges that fall due first. */
export function standingOf(lines: readonly Counted[], today: Day): Standing {
  const reversed = new Set(lines.map(({ reversesId }) => reversesId));
  const counted = lines.filter(({ id, state, reversesId }) => state === 'approved' && !reversesId && !reversed.has(id));
  const sum = (some: readonly { amount: number }[]): number => some.reduce((all, { amount }) => all + amount, 0);

  const charges = counted
    .filter(({ kind }) => kind === 'charge')
    .sort((a, b) => compareText(a.day + a.id, b.day + b.id));
  const paid = sum(counted) - sum(charges);
  let left = paid;

  const due = charges.flatMap(({ id, day, description, amount }) => {
    const open = Math.max(0, amount - left);
    left = Math.max(0, left - amount);

    return open > 0 ? { id, day, description, amount: open } : [];
  });

  return { paid, due, balance: sum(charges) - paid, overdue: sum(due.filter(({ day }) => day < today)) };
}
