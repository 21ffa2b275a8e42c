import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormats } from '#platform/browser/text';
import { Figure, Meter } from '#platform/browser/ui';

export function HeadCount({ count, capacity }: { count: number; capacity: number | null }): ReactNode {
  const { t } = useTranslation('door');
  const formats = useFormats();

  return (
    <div>
      <Figure value={formats.number(count)}>
        {capacity ? t('inOf', { capacity: formats.number(capacity) }) : t('in')}
      </Figure>
      {capacity && <Meter label={t('capacityUsed')} value={count} most={capacity} />}
    </div>
  );
}
