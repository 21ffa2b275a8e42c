import { type ReactNode, Suspense } from 'react';
import { useSignal } from '#platform/browser/state';
import { withTexts } from '#platform/browser/text';
import { isDailyWanted } from './daily-wanted';
import { optional } from './optional';

export const loadDaily = withTexts(
  () => import('./screens/daily'),
  ['menus', 'guide', 'planner', 'schedule', 'buses', 'news', 'help'],
);

const PARTS = { Companion: optional(loadDaily, 'Companion'), StudentDay: optional(loadDaily, 'StudentDay') };

export function Daily({ part }: { part: keyof typeof PARTS }): ReactNode {
  const Part = PARTS[part];

  return <Suspense>{useSignal(isDailyWanted) && <Part />}</Suspense>;
}
