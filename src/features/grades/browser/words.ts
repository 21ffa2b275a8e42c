import i18next from 'i18next';
import { readDecimal } from '#core/decimal';
import { currentLanguage, dotted } from '#platform/browser/text';
import { allGrades, gradeProblem, type Scale } from '../domain';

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
