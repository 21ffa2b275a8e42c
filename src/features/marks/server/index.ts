export { deleteExpiredPhotos } from './evidence';
export { entriesAbout } from './project';
export { readEntries, readHours, readStatuses } from './read-entries';
export { recordEntries } from './record';
export { recordExcuses } from './record-excuses';
export { rollRulesAt, saveRollRules } from './roll-rules';
export { markRoutes } from './routes';
export { markMigrations } from './tables';
export { boardTopic, topicsFor } from './topics';
