export { rateEvent, signUp } from './pupil';
export { visitRoutes } from './routes';
