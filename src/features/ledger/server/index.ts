export { currentCheckpoint, sitePublicKey, storedCheckpoints } from './checkpoints';
export { beginEpoch, epochRecords } from './epochs';
export { followLog, type NewEntries } from './follow';
export {
  append,
  appendFor,
  appendOwn,
  type EntryRow,
  logSize,
  type NewEntry,
  readLog,
  statementsByIds,
  toRecord,
} from './log';
export { ledgerMigrations } from './tables';
export { grownSize, proofsAlong, storedHashes } from './tree';
