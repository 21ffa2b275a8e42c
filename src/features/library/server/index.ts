export { addMaterials, deleteRemovedMaterials, reportableMaterials } from './edit-materials';
export { readPending as readNewMaterials } from './indexing';
export { describeMaterials, materialInReach, selectMaterials } from './read-materials';
export { noteUse, reportableReviews, saveReview } from './reviews';
export { libraryRoutes } from './routes';
export { noteSearch } from './statistics';
export { libraryMigrations } from './tables';
