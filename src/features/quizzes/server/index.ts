export { beginAttempt, saveAnswers } from './attempts';
export { addQuiz, deleteRemovedContests, reportableContests } from './edit';
export { quizRoutes } from './routes';
export { settleClosed } from './scores';
export { quizMigrations } from './tables';
