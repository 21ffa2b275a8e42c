/** An import is one transaction, for which other writes wait. */
export const IMPORT_LIMITS = { marks: 50_000, sessions: 2000 };
