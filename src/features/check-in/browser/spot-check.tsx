import { Button } from '@mantine/core';
import { IconDice5 } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Lesson } from '#features/roll/browser';
import { List, Section } from '#platform/browser/ui';
import { namedArrivals } from './arrivals';
import { ReviewRow } from './review-row';

const SPOT_CHECK_SIZE = 3;

export function SpotCheck({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('check-in');
  const [drawnIds, setDrawnIds] = useState<string[]>([]);
  const candidates = namedArrivals(lesson, ({ arrivals }) =>
    arrivals.filter(({ mark, counts }) => counts && mark.basis === 'self').slice(-1),
  );
  const drawn = namedArrivals(lesson, ({ arrivals }) => arrivals.filter(({ mark }) => drawnIds.includes(mark.id)));
  if (candidates.length + drawn.length === 0) return null;

  function draw(): void {
    const lots = candidates.map(({ mark }) => ({ id: mark.id, lot: Math.random() })).sort((a, b) => a.lot - b.lot);
    setDrawnIds(lots.slice(0, SPOT_CHECK_SIZE).map(({ id }) => id));
  }

  const labels = { accept: t('spot.here'), reject: t('spot.notHere') };
  const button = (
    <Button variant="default" leftSection={<IconDice5 size={18} aria-hidden />} onClick={draw}>
      {t('spot.draw')}
    </Button>
  );

  return (
    <Section title={t('spot.title')} hint={t('spot.hint')} action={button}>
      {drawn.length > 0 && (
        <List>
          {drawn.map((arrival) => (
            <ReviewRow key={arrival.mark.id} {...{ lesson, arrival, labels }} />
          ))}
        </List>
      )}
    </Section>
  );
}
