export { AdviceCard, AssignButton } from './advice';
export { StudentFinder } from './student-finder';
