export { evidenceOf, keepAsEvidence, releaseEvidence } from './evidence';
export { deleteFiles, deleteLooseFiles, dropFiles, filesOf, holdFiles, undoLimit } from './holding';
export { contentOf, partIdsOf } from './read-files';
export { type Removal, turnRemoval } from './removal';
export { fileRoutes } from './routes';
export { fileMigrations } from './tables';
export { beginUpload, savePart } from './upload';
