export const BUNDLE_LIMITS = { bytes: 40 * 2 ** 20, rows: 500_000, notes: 500 };
