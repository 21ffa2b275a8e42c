import { fold } from '#core/text';
import type { Day } from '#core/time';
import { ageOn, type Details } from '#features/participants/domain';
import type { Audience } from './contracts';

/** What isn't known of someone keeps nobody out. */
export function isInAudience({ minAge, maxAge, categories }: Audience, details: Details, day: Day): boolean {
  const age = ageOn(day, details);
  const { category } = details;

  if (age !== null && (age < (minAge ?? age) || age > (maxAge ?? age))) return false;

  return !category || categories.length === 0 || categories.some((one) => fold(one) === fold(category));
}
