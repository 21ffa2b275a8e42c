export { importNews, refreshNews } from './feeds';
export { saveChannel, saveStory } from './news';
export { newsRoutes } from './routes';
export { newsMigrations } from './tables';
