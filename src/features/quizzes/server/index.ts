export { saveAnswers } from './answers';
export { beginAttempt } from './attempts';
export { addQuiz, deleteRemovedContests, reportableContests } from './edit-quizzes';
export { quizRoutes } from './routes';
export { settleClosed } from './scores';
export { quizMigrations } from './tables';
