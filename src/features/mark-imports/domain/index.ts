export * from './contracts';
export { IMPORT_LIMITS } from './limits';
export { type Clocks, momentReader } from './moments';
export { markImportProblem } from './problems';
export { type Grid, readGrid, readGridCell } from './read-grid';
export { type ListedMark, readMarkList } from './read-mark-list';
export {
  type Meeting,
  minutesAttended,
  readMeeting,
  type Span,
  sharedMinutes,
  spanOf,
  type Visit,
} from './read-meeting';
export { type ListedSession, readSessionList } from './read-sessions';
export { type StatusReader, statusReader } from './statuses';
