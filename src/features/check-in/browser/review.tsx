import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { arrivalsToReview } from '#features/marks/domain';
import type { Lesson } from '#features/roll/browser';
import { List, Section, Toolbar, useFirstItems } from '#platform/browser/ui';
import { type NamedArrival, namedArrivals } from './arrivals';
import styles from './check-in.module.css';
import { decide, ReviewRow } from './review-row';

/** Photos and doubtful check-ins, with their evidence. Decided ones stay below, so that a slip can be put right. */
export function Review({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('check-in');
  const waiting = namedArrivals(lesson, arrivalsToReview);
  const decided = namedArrivals(lesson, ({ arrivals }) => arrivals.filter(({ decision }) => decision));
  const [shown, more] = useFirstItems(waiting, 30);
  const labels = { accept: t('review.accept'), reject: t('review.reject') };

  const rows = (arrivals: NamedArrival[]): ReactNode => (
    <List>
      {arrivals.map((arrival) => (
        <ReviewRow key={arrival.mark.id} {...{ lesson, arrival, labels }} />
      ))}
    </List>
  );

  return (
    <>
      {waiting.length > 0 && (
        <Section title={t('review.title', { count: waiting.length })} hint={t('review.hint')}>
          {rows(shown)}
          {more}
          {shown.length > 1 && (
            <Toolbar>
              {(['accept', 'reject'] as const).map((decision) => (
                <Button key={decision} variant="default" onClick={() => decide(lesson, shown, decision)}>
                  {t(`review.all.${decision}`, { count: shown.length })}
                </Button>
              ))}
            </Toolbar>
          )}
        </Section>
      )}
      {decided.length > 0 && (
        <details className={styles.decided}>
          <summary>{t('review.decided', { count: decided.length })}</summary>
          {rows(decided)}
        </details>
      )}
    </>
  );
}
