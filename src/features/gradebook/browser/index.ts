export { GradebookTab } from './gradebook-tab';
export { StudentGrades, useTaking } from './student-grades';
export { showScore, typedScore } from './words';
