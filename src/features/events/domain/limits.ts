export const MAX_SITTINGS = 400;
export const MAX_DESCRIPTION_LENGTH = 4000;

/** How far ahead a calendar is read, since a series may have no end. */
export const IMPORT_DAYS = 366;

export const PAGE_SIZE = 50;
