export { LatestNews, newsSource } from './latest-news';
export { NewsScreen } from './news-screen';
