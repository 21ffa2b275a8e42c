import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import i18next from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { readDecimal } from '#core/decimal';
import { currentLanguage, dotted } from '#platform/browser/text';
import { allGrades, gradeProblem, type Scale } from '../domain';
import { api } from './api';

export function showGpa(gpa: number | null): string {
  return gpa?.toLocaleString(currentLanguage(), { minimumFractionDigits: 2 }) ?? '–';
}

/** For a form's submit, which shows what is thrown. */
export function requireDecimal(text: string, label: string): number {
  const number = readDecimal(text);
  if (number === undefined) throw gradeProblem('decimal-unreadable', { label });

  return number;
}

export function gradeChoices(scale: Pick<Scale, 'steps'>): { value: string; label: string }[] {
  const choices = allGrades(scale).map(({ name, points }) => ({
    value: name,
    label: dotted(name, points === null && i18next.t(`grades:outside.${name as 'W'}`)),
  }));

  return [{ value: '', label: '–' }, ...choices];
}

export function TermSelect(select: NativeSelectProps): ReactNode {
  const { t } = useTranslation('grades');
  const { terms } = useQuery(api.query('GET /terms')).data ?? {};
  const choices = terms?.map(({ id, name }) => ({ value: id, label: name })) ?? [];

  return (
    <NativeSelect
      label={t('term')}
      required
      description={terms?.length === 0 && t('noTerms')}
      data={[{ value: '', label: '–' }, ...choices]}
      {...select}
    />
  );
}
