export { AttemptScreen } from './attempt-screen';
export { ContestsScreen } from './contests-screen';
export { QuizScreen } from './quiz-screen';
export { QuizzesSection } from './quizzes-section';
