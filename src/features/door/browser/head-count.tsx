import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocal } from '#features/sync/browser';
import { useFormats } from '#platform/browser/text';
import { Figure, Meter } from '#platform/browser/ui';
import type { DoorSitting, Doors } from '../domain';
import { countInside } from './let-in';
import { ownAdmissions } from './use-admitting';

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

/** It includes those whom this device has let in without the server. */
export function DoorCount({ doors, sitting }: { doors: Doors; sitting: DoorSitting }): ReactNode {
  const own = useLocal((store) => ownAdmissions(store, sitting.id), [sitting.id]) ?? [];

  return <HeadCount count={countInside({ doors, sitting }, own)} capacity={sitting.capacity} />;
}
