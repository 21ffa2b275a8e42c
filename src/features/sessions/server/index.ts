export { addSessions } from './add-sessions';
export { coverEnds, coveredSince, coversBy } from './covers';
export { editSessions } from './edit-sessions';
export { freeDaysOf, freeDaysSince, makeDaysFree } from './free-days';
export { importTimetable } from './import-timetable';
export { managedSession, managedSessionRow } from './read-sessions';
export { sessionRoutes } from './routes';
export {
  insertSessions,
  newSessionRow,
  type SessionRow,
  type SessionState,
  sessionRowsOf,
  sessionStates,
  sessionsOf,
  timesFromClock,
  timesFromInstants,
  toSession,
  writeSession,
} from './store';
export { sessionMigrations } from './tables';
