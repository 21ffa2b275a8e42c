import { clipped } from '#core/fields';
import { fold, listedIn } from '#core/text';
import type { Day } from '#core/time';
import type { IdentityService } from './contracts';
import { birthDay, type Details, type Sex } from './details';

const MOST_PATHS = 200;
const DEEPEST = 8;

function valueAt(answer: unknown, path: string): string {
  const value = path
    .split('.')
    .reduce(
      (outer, key) => (outer instanceof Object && Object.hasOwn(outer, key) ? outer[key as never] : undefined),
      answer,
    );

  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

function textAt(answer: unknown, paths: string, longest: number): string | null {
  const text = listedIn(paths)
    .map((path) => valueAt(answer, path))
    .join(' ');

  return clipped(text, longest) || null;
}

function sexOf(text: string | null, { femaleValues, maleValues }: IdentityService): Sex | null {
  const isAmong = (values: string): boolean => listedIn(fold(values), /,/).includes(fold(text ?? ''));

  if (isAmong(femaleValues)) return 'female';
  if (isAmong(maleValues)) return 'male';

  return /^x$/i.test(text ?? '') ? 'other' : null;
}

function dayOf(text: string | null, { dateOrder }: IdentityService): Day | null {
  const yearFirst = text?.match(/^(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)(?!\d)/);
  if (yearFirst) return birthDay(...(yearFirst.slice(1) as [string, string, string]));

  const [, first = '', second = '', year] = text?.match(/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})/) ?? [];
  if (!year) return null;

  return dateOrder === 'day-first' ? birthDay(year, second, first) : birthDay(year, first, second);
}

/** What can't be read stays unknown. */
export function mapAnswer(answer: unknown, service: IdentityService): Details {
  return {
    name: textAt(answer, service.namePaths, 200),
    sex: sexOf(textAt(answer, service.sexPath, 40), service),
    birthDate: dayOf(textAt(answer, service.birthDatePath, 40), service),
    category: textAt(answer, service.categoryPath, 60),
  };
}

/** For whoever writes the mapping. */
export function pathsIn(answer: unknown, above: string[] = []): string[] {
  if (!(answer instanceof Object)) return above.length > 0 ? [above.join('.')] : [];
  if (above.length === DEEPEST) return [];

  return Object.entries(answer)
    .flatMap(([key, value]) => pathsIn(value, [...above, key]))
    .slice(0, MOST_PATHS);
}
