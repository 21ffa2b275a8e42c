export * from './contracts';
export { decideRoll, KINDS_AFFECTING_ALL, personOf, type Roll, standingVoids } from './decide';
export { editableUntil, needsReason } from './edit-time';
export * from './entries';
export { MAX_NOTE_LENGTH, OBJECTIONS, type Objection } from './limits';
export { markProblem } from './problems';
export {
  type Arrival,
  arrivalsToReview,
  type CheckIn,
  happenedAt,
  isArrival,
  isDefault,
  latestFirst,
  partialHours,
  type Standing,
} from './standing';
export { saltedHash, statementText } from './statement-text';
