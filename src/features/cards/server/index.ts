export { importCards } from './import-cards';
export { addCard } from './issue';
export { cardRoutes } from './routes';
export { blockedKeysAt, type CardRow, cardAt, cardsByKeys, usableCardsOf } from './store';
export { cardMigrations } from './tables';
