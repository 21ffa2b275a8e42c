import { Button, Group } from '@mantine/core';
import { IconCheck, IconDice5, IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { arrivalsToReview, happenedAt } from '#features/marks/domain';
import { Avatar } from '#features/people/browser';
import { act, type Lesson } from '#features/roll/browser';
import { usePicture } from '#platform/browser/shell';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Section, Tag, Toolbar, toastError, useFirstItems } from '#platform/browser/ui';
import { review } from '../domain';
import { api } from './api';
import { type NamedArrival, namedArrivals } from './arrivals';
import styles from './check-in.module.css';

const SPOT_CHECK_SIZE = 3;

type Decision = 'accept' | 'reject';

function decide(lesson: Lesson, arrivals: NamedArrival[], decision: Decision): void {
  act(lesson.session, review(arrivals, decision)).catch(toastError);
}

/** The picture from the check-in beside the one on file. */
function Pictures({ arrival: { mark, person } }: { arrival: NamedArrival }): ReactNode {
  const { t } = useTranslation('check-in');
  const [isGone, setGone] = useState(false);
  const source = usePicture(mark.method === 'photo' ? api.url('GET /entries/:id/photo', { params: mark }) : undefined);
  if (mark.method !== 'photo') return <Avatar person={person} />;

  return (
    <span className={styles.compare}>
      <Avatar person={person} size={96} />
      {isGone ? (
        <Tag>{t('review.photoGone')}</Tag>
      ) : (
        <img src={source} alt={t('review.photoOf', person)} onError={() => setGone(true)} />
      )}
    </span>
  );
}

function ReviewRow({
  lesson,
  arrival,
  labels,
}: {
  lesson: Lesson;
  arrival: NamedArrival;
  labels: Record<Decision, string>;
}): ReactNode {
  const { t } = useTranslation('check-in');
  const formats = useFormats();
  const { mark, person, flags, decision } = arrival;

  const choice = (value: Decision, Sign: typeof IconX): ReactNode => (
    <Button
      variant={decision === value ? 'filled' : 'default'}
      aria-label={`${labels[value]}: ${person.name}`}
      aria-pressed={decision === value}
      leftSection={<Sign size={18} aria-hidden />}
      onClick={() => decide(lesson, [arrival], value)}
    >
      {labels[value]}
    </Button>
  );

  return (
    <li className={styles.review}>
      <Pictures arrival={arrival} />
      <div>
        <strong>{person.name}</strong>
        <small>
          {dotted(
            formats.time(happenedAt(mark), lesson.session.zone),
            mark.checkIn?.round ? t('round', mark.checkIn) : null,
            mark.method !== 'roll' && mark.method !== 'api' && mark.method !== 'import' && t(`methods.${mark.method}`),
            mark.metres !== undefined && t('review.metres', { metres: mark.metres }),
          )}
        </small>
        {flags.map((flag) => (
          <small key={flag} data-tone="orange">
            {t(`flags.${flag}`)}
          </small>
        ))}
      </div>
      <Group gap={6} grow flex="1 1 300px">
        {choice('accept', IconCheck)}
        {choice('reject', IconX)}
      </Group>
    </li>
  );
}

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
