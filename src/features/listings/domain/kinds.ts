export const LISTING_KINDS = [
  'emergency',
  'faculty',
  'department',
  'office',
  'dormitory',
  'library',
  'taxi',
  'airport',
  'other',
] as const;
