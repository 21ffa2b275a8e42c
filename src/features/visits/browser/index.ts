export { ProgrammeBoard } from './leaderboard';
export { LinkedDataButton } from './linked-data-button';
export { PassScreen } from './pass-screen';
