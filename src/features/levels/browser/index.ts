export { LevelsSection } from './levels-section';
export { PointsScreen } from './points-screen';
export { StandingCard, useLock } from './standing';
