export const MAX_BATCH = 5000;
export const MAX_NOTE_LENGTH = 1000;
export const MAX_PHOTO_LENGTH = 600_000;

/** What can keep someone out of an event, and staff can override. */
export const OBJECTIONS = ['closed', 'invalid', 'audience', 'full'] as const;

export type Objection = (typeof OBJECTIONS)[number];
