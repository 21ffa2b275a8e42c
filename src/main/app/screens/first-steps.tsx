export { FirstSteps } from '#features/first-steps/browser';
