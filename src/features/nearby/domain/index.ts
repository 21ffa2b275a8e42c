export type { Acknowledged, Answer, Attendee } from './attend';
export { type Admission, type Host, runDesk } from './desk';
export * from './join';
export { nearbyProblem } from './problems';
