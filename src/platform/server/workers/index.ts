export { workerQueue } from './worker-queue';
