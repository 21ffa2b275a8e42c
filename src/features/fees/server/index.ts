export { recordLines, reverseLine } from './lines';
export { feeRoutes } from './routes';
export { currencyAt, standingsAt } from './statements';
export { feeMigrations } from './tables';
