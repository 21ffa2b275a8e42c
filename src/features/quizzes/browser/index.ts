export { AttemptScreen } from './attempt-screen';
export { ContestsScreen, QuizzesSection } from './lists';
export { QuizScreen } from './quiz-screen';
