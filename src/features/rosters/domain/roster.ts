import type { Role } from '#core/actor';
import type { Reason } from '#core/problem';

/** Making an administrator takes a password, and a guardian needs a child, so no plain list gives those two. */
export const LISTED_ROLES = [
  'teacher',
  'student',
  'supervisor',
  'advisor',
  'finance',
  'registrar',
  'organiser',
  'operator',
  'reviewer',
] as const satisfies Role[];

export const COLUMN_MEANINGS = [
  'externalId',
  'fullName',
  'givenName',
  'familyName',
  'secondFamilyName',
  'email',
  'username',
  'group',
  'ignored',
] as const;

export type ColumnMeaning = (typeof COLUMN_MEANINGS)[number];

/** What a person changed in the preview. Whatever is left out is guessed. */
export interface RosterChoices {
  /** The number of the header row, or null for a list without one. */
  headerRow?: number | null;
  /** By column, from the left. Null keeps the guess. */
  meanings?: readonly (ColumnMeaning | null)[];
}

export interface RosterColumn {
  /** Empty where the column has none. */
  heading: string;
  samples: string[];
  meaning: ColumnMeaning;
}

export interface RosterLayout {
  headerRow: number | null;
  columns: RosterColumn[];
}

export interface PersonName {
  /** Like `familyName`, empty when unknown. */
  givenName: string;
  familyName: string;
  /** As it is shown. For someone listed without a name, their e-mail address or user name. */
  name: string;
}

export interface PersonDetails extends PersonName {
  externalId: string | null;
  email: string | null;
  username: string | null;
}

export interface ListedPerson extends PersonDetails {
  row: number;
  group: string | null;
}

export interface KnownPerson extends PersonDetails {
  id: string;
}

export interface SkippedRow {
  row: number;
  reason: Reason;
}

export interface Roster extends RosterLayout {
  people: ListedPerson[];
  skipped: SkippedRow[];
}

/** The answers to a conflict. Only people who share an e-mail address can be different: ids and user names are unique. */
export const RESOLUTIONS = ['same-person', 'different-person'] as const;

export type Resolution = (typeof RESOLUTIONS)[number];
