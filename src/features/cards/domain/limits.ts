export const BLOCK_REASONS = ['lost', 'stolen'] as const;

export const MOST_PRINTED = 1000;
