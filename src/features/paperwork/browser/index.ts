export { DocumentsScreen } from './documents-screen';
export { RequestQueue } from './queue';
export { TypesSection } from './types-section';
export { VerifyDocumentScreen } from './verify-screen';
