import { type FC, lazy, type ReactNode, Suspense } from 'react';
import { useSignal } from '#platform/browser/state';
import { withTexts } from '#platform/browser/text';
import { isDailyWanted } from './daily-wanted';

export const loadDaily = withTexts(
  () => import('./screens/daily'),
  ['guide', 'planner', 'schedule', 'buses', 'news', 'help'],
);

const nothing = { Companion: () => null, StudentDay: () => null };
const partOf = (name: keyof typeof nothing): FC =>
  lazy<FC>(async () => ({ default: (await loadDaily().catch(() => nothing))[name] }));
const PARTS = { Companion: partOf('Companion'), StudentDay: partOf('StudentDay') };

export function Daily({ part }: { part: keyof typeof PARTS }): ReactNode {
  const Part = PARTS[part];

  return <Suspense>{useSignal(isDailyWanted) && <Part />}</Suspense>;
}
