export { MarkImportSection } from './import-section';
