import { currentLanguage } from '#platform/browser/text';
import { WEEKDAY_NAMES } from '../domain';

export const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

export function weekdayName(weekday: number): string {
  return WEEKDAY_NAMES[currentLanguage()][weekday - 1] ?? '';
}
