export const UNLOCKS = ['materials', 'studyGroups', 'contests'] as const;
export type Unlock = (typeof UNLOCKS)[number];

export interface Level {
  /** Empty where it goes by its number. */
  name: string;
  points: number;
  unlocks: Unlock[];
}

export const DEFAULT_LEVELS: Level[] = [
  { name: '', points: 0, unlocks: [] },
  { name: '', points: 50, unlocks: ['materials'] },
  { name: '', points: 150, unlocks: ['studyGroups'] },
  { name: '', points: 400, unlocks: ['contests'] },
];

/** Undefined if no level unlocks it. The levels are in order. */
export function pointsNeeded(levels: readonly Level[], unlock: Unlock): number | undefined {
  return levels.find(({ unlocks }) => unlocks.includes(unlock))?.points;
}
