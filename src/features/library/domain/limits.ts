export const MATERIAL_TYPES = ['notes', 'exercises', 'exam', 'slides', 'other'] as const;
export const MATERIAL_ORDERS = ['best', 'newest', 'rated', 'used'] as const;

export const MOST_AT_ONCE = 50;

/** Of a file's text, for search and preview. */
export const TEXT_LIMITS = { megabytes: 20, characters: 200_000, words: 10_000, previewed: 20_000 };

/** The largest file that is kept on a device or shown as a picture. */
export const SAVED_MEGABYTES = 20;
