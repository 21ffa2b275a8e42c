export * from './contracts';
export { makeUpsOf } from './make-ups';
export { EXPORT_FORMATS, PERIOD_KINDS, type PeriodKind } from './options';
export { outlookOf } from './outlook';
export { type Period, periodsOf, within } from './periods';
export { DEFAULT_POINTS, hundredthsFor, MOODLE_POINTS, percentOf, type Score, scoresOf } from './score';
