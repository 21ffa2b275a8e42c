export const CATEGORIES = [
  'building',
  'room',
  'library',
  'food',
  'sport',
  'housing',
  'health',
  'service',
  'parking',
  'other',
] as const;

export const MAP_LIMITS = { bytes: 10 * 2 ** 20, places: 5000, points: 5000, pointsInFile: 200_000 };

/** How many points each ring of a shape needs. */
export const FEWEST_POINTS = { point: 1, line: 2, area: 3 };
