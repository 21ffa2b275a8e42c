import { groupBy } from '#core/collections';

import { type Day, firstOfMonth, mondayOf } from '#core/time';
import type { Term } from '#features/sites/domain';
import type { ReportSession } from './contracts';
import type { PeriodKind } from './options';

/** One column of a report. */
export interface Period {
  key: string;
  firstDay: Day;
  /** Its first session, and the places of all of them in the report. */
  session: ReportSession;
  indexes: number[];
  /** When reporting by term: null for the sessions outside every term. */
  term: Term | null;
}

export function periodsOf(sessions: readonly ReportSession[], by: PeriodKind, terms: readonly Term[]): Period[] {
  const placed = sessions.map((session, index) => {
    const { day } = session;
    const term = terms.find(({ firstDay, lastDay }) => firstDay <= day && day <= lastDay) ?? null;
    const firstDay = { session: day, day, week: mondayOf(day), month: firstOfMonth(day), term: term?.firstDay }[by];

    return {
      key: by === 'session' ? session.id : (firstDay ?? 'outside'),
      firstDay: firstDay ?? day,
      session,
      term,
      index,
    };
  });

  return [...groupBy(placed, ({ key }) => key).values()].map((members) => {
    const { key, firstDay, session, term } = members[0] as (typeof placed)[number];

    return { key, firstDay, session, term, indexes: members.map(({ index }) => index) };
  });
}

export function within<Item>(period: Period, items: readonly (Item | null)[]): (Item | null)[] {
  return period.indexes.map((index) => items[index] ?? null);
}
