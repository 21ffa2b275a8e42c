import { type Day, toInstant } from '#core/time';

export const SEXES = ['female', 'male', 'other'] as const;

export type Sex = (typeof SEXES)[number];

/** What is known of a participant. Null is unknown. */
export interface Details {
  name: string | null;
  sex: Sex | null;
  /** Only the year, once they are anonymised. */
  birthDate: Day | null;
  category: string | null;
}

export const NO_DETAILS: Details = { name: null, sex: null, birthDate: null, category: null };

/** Each detail from the first that has it. */
export function mergeDetails(...sources: (Details | null | undefined)[]): Details {
  const first = <Key extends keyof Details>(key: Key): Details[Key] | null =>
    sources.find((source) => source?.[key])?.[key] ?? null;

  return { name: first('name'), sex: first('sex'), birthDate: first('birthDate'), category: first('category') };
}

export function isComplete({ name, sex, birthDate }: Details): boolean {
  return Boolean(name && sex && birthDate);
}

export function ageOn(day: Day, { birthDate }: Pick<Details, 'birthDate'>): number | null {
  if (!birthDate) return null;

  return Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4)) - Number(day.slice(5) < birthDate.slice(5));
}

/** Null for one that the calendar lacks, or on which nobody alive was born. */
export function birthDay(year: string, month: string, date: string): Day | null {
  const day = `${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;

  return /^(19|20)/.test(day) && !Number.isNaN(Date.parse(day)) && toInstant(day).startsWith(day) ? day : null;
}
