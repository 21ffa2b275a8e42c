import type { Policy, Rounds } from './contracts';

export const CHECK_IN_METHODS = ['code', 'pass', 'photo', 'radio', 'beacon'] as const;
export type CheckInMethod = (typeof CHECK_IN_METHODS)[number];

/** Reasons to look at a check-in again. None of them stops it from counting. */
export const FLAGS = [
  'unsigned',
  'shared-device',
  'stale-pass',
  'no-position',
  'vague-position',
  'revoked-key',
  'sent-late',
  'after-restore',
  'blocked-card',
  'other-card',
] as const;
export type Flag = (typeof FLAGS)[number];

const DEFAULT_ROUNDS: Rounds = { count: 4, everyMinutes: 50, openMinutes: 5, presentFrom: 3, lateFrom: null };

export const DEFAULT_POLICY: Policy = {
  methods: [],
  lateAfterMinutes: 10,
  veryLateAfterMinutes: 30,
  requireDevice: false,
  radiusMetres: null,
  room: null,
  passClockSeconds: 300,
  passFreshSeconds: 30,
  passMetres: 50,
  photoDays: 30,
  radioMinimumRssi: -85,
  beaconPresentPercent: 75,
  beaconNearlyPercent: 50,
  rounds: DEFAULT_ROUNDS,
};
