export { changeGuide, holdPicture, plannerTopic, removeEntry, requireRoom, saveEntry } from './change';
export { type Followed, followingOf, keepInStep } from './following';
export { guideRoutes } from './routes';
export { entriesTable, guideMigrations, withFollowing } from './tables';
