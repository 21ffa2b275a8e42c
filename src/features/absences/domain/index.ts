export * from './contracts';
export { DAY_KINDS, type DayKind, DEFAULT_DAY_RULES, judgeDay, totalsOf } from './days';
export { BREAKDOWNS, type Breakdown, CALENDAR_DAYS } from './options';
export { absenceProblem } from './problems';
