export const MAX_NOTICE_LENGTH = 50_000;

export const PERIODS = ['leavers', 'participants', 'notes', 'evidence', 'messages', 'community', 'audit'] as const;

export type Period = (typeof PERIODS)[number];

/** In months. Null keeps for good. */
export type Retention = Record<Period, number | null>;

/** How long school records must be kept differs from law to law, so none goes until an administrator says. */
export const DEFAULT_RETENTION: Retention = {
  leavers: null,
  participants: null,
  notes: null,
  evidence: 6,
  messages: 12,
  community: null,
  audit: 24,
};
