import { Button, Group } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { happenedAt } from '#features/marks/domain';
import { Avatar } from '#features/people/browser';
import { act, type Lesson } from '#features/roll/browser';
import { usePicture } from '#platform/browser/shell';
import { dotted, useFormats } from '#platform/browser/text';
import { Tag, toastError } from '#platform/browser/ui';
import { review } from '../domain';
import { api } from './api';
import type { NamedArrival } from './arrivals';
import styles from './check-in.module.css';

type Decision = 'accept' | 'reject';

export function decide(lesson: Lesson, arrivals: NamedArrival[], decision: Decision): void {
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

export function ReviewRow({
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
