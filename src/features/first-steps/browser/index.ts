export { FirstSteps } from './first-steps';
export { ShowFirstSteps } from './show-first-steps';
