export { firstStepRoutes } from './routes';
