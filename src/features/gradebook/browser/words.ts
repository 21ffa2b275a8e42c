import i18next from 'i18next';
import { currentLanguage } from '#platform/browser/text';
import type { Score } from '../domain';

/** As it can be typed again. */
export function typedScore(score: Score): string {
  return typeof score === 'number'
    ? score.toLocaleString(currentLanguage(), { useGrouping: false })
    : (score?.slice(0, 2) ?? '');
}

export function showScore(score: Score): string {
  return score === 'excused' ? i18next.t('gradebook:excused') : typedScore(score) || '–';
}

/** With its decimals, since a grade can turn on them. */
export function showPercent(percent: number | null): string {
  return percent === null
    ? '–'
    : (percent / 100).toLocaleString(currentLanguage(), { style: 'percent', maximumFractionDigits: 2 });
}
