import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import { Notice } from '#platform/browser/ui';
import type { RunCounts } from '../domain';

export function useCountsText(): (counts: RunCounts) => string {
  const { t } = useTranslation('connections');

  return (counts) =>
    dotted(
      ...Object.entries(counts).map(([name, count]) => count > 0 && t(`counts.${name as keyof RunCounts}`, { count })),
    ) || t('nothing');
}

export function Counts({ counts }: { counts: RunCounts }): ReactNode {
  return <Notice>{useCountsText()(counts)}</Notice>;
}
