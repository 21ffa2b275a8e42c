export { importPlaces, savePlace } from './places';
export { placeRoutes } from './routes';
export { placeMigrations } from './tables';
