import { IconClock, IconLock, IconPencil, IconPlayerPlay } from '@tabler/icons-react';
import i18next from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useNow } from '#features/sync/browser';
import { currentLanguage } from '#platform/browser/text';
import { Tag } from '#platform/browser/ui';
import type { Question, QuizSummary } from '../domain';

export function showMarks(marks: number | null, maximum: number): string {
  return [marks ?? '–', maximum].map((number) => number.toLocaleString(currentLanguage())).join(' / ');
}

export function showExactly(number: number): string {
  return number.toLocaleString(currentLanguage(), { useGrouping: false, maximumSignificantDigits: 15 });
}

export function showNumberKey({ number, tolerance }: Pick<Question, 'number' | 'tolerance'>): string {
  return number === null ? '' : showExactly(number) + (tolerance ? ` ± ${showExactly(tolerance)}` : '');
}

export function showDuration(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];

  return parts
    .slice(parts[0] ? 0 : 1)
    .map((part, place) => String(part).padStart(place ? 2 : 1, '0'))
    .join(':');
}

/** True and false are shown in the reader's language. */
export function optionText(type: Question['type'], text: string, place: number): string {
  return type === 'true-false' ? i18next.t(place === 0 ? 'quizzes:true' : 'quizzes:false') : text;
}

export function StateTag({ quiz: { isPublished, opensAt, closesAt } }: { quiz: QuizSummary }): ReactNode {
  const { t } = useTranslation('quizzes');
  const now = useNow(1000);

  if (!isPublished) return <Tag icon={IconPencil}>{t('states.draft')}</Tag>;
  if (now < opensAt)
    return (
      <Tag tone="blue" icon={IconClock}>
        {t('states.coming')}
      </Tag>
    );

  return now < closesAt ? (
    <Tag tone="green" icon={IconPlayerPlay}>
      {t('states.open')}
    </Tag>
  ) : (
    <Tag icon={IconLock}>{t('states.closed')}</Tag>
  );
}
