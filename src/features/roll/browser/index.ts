export { act } from './act';
export { isPastEditing } from './edit-time';
export { loadRollScreen, preloadRoll, UnplannedDialog } from './lazy';
export { idsOnRoll, type Lesson, peopleOnRoll, useRollView } from './read-roll';
export { StatusChoices } from './status-choices';
export { useTakeRoll } from './use-take-roll';
export { WithRoll } from './with-roll';
