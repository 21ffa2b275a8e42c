export * from './contracts';
export { hoursOf } from './hours';
export { hasSessionLength, importedEnd } from './length';
export { MAX_SESSION_MINUTES, TIMETABLE_LIMIT } from './limits';
export { sessionProblem } from './problems';
export { isSeriesTooLong, seriesDays } from './series';
export { isOnFreeDay, takesPlace } from './takes-place';
export { SESSION_TYPES, type SessionType } from './types';
