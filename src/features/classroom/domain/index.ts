export * from './contracts';
export { classroomProblem } from './problems';
