export { importBuses } from './import-buses';
export { saveLine, saveStop } from './network';
export { busRoutes } from './routes';
export { deleteOldSeats } from './seats';
export { busMigrations } from './tables';
