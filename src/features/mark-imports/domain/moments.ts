import type { Day, Instant } from '#core/time';
import { toInstant } from '#core/time';
import { instantAt } from '#core/wall-clock';
import type { DateOrder } from '#core/written-time';
import { DATE_ORDERS, dateOrderOf, writtenClock, writtenDay } from '#core/written-time';
import { connectionProblem } from '#features/connections/domain';

/** Reads a date with a time, or with `onDay` a time alone. */
export type MomentReader = (text: string, onDay?: Day) => Instant | undefined;

export interface Clocks {
  zone: string;
  dateOrder?: DateOrder;
  /** The days on which the class meets. */
  days: ReadonlySet<Day>;
}

/** A date such as 3/4/26 is settled by the file's other dates, or else by the class's sessions. */
export function settleOrder(texts: readonly string[], { dateOrder, days }: Clocks): DateOrder {
  const { order, doubtful } = dateOrderOf(texts);
  if (dateOrder || !doubtful) return dateOrder ?? order;

  const [fitting, another] = DATE_ORDERS.filter((one) => days.has(writtenDay(doubtful, one) ?? ''));
  if (!fitting || another) throw connectionProblem('dates-ambiguous', { text: doubtful });

  return fitting;
}

export function momentReader(texts: readonly string[], clocks: Clocks): MomentReader {
  const order = settleOrder(texts, clocks);

  return (text, onDay) => {
    if (/^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-]\d\d:\d\d)$/.test(text))
      return new Date(text.replace(' ', 'T')).toJSON() ?? undefined;
    if (/^1\d{9}$/.test(text)) return toInstant(1000 * Number(text));

    const day = writtenDay(text, order) ?? (/^\d\d?[:.h]\d\d(?!\.\d)/.test(text) ? onDay : undefined);
    const seconds = writtenClock(text)?.seconds;

    return day && seconds !== undefined
      ? instantAt(day, toInstant(1000 * seconds).slice(11, 19), clocks.zone)
      : undefined;
  };
}
