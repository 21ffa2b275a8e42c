export { changesBetween, ENTRIES_PER_PAGE } from './changes';
export { publicApiRoutes } from './routes';
