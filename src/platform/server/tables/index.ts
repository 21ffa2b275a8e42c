export { decodeText } from './decode-text';
export { mayHoldText, readDocumentText } from './document-text';
export { filesByName, type NamedRow, namedRows } from './named-rows';
export { previewOf } from './preview';
export { readTable } from './read-table';
export { unzip } from './unzip';
