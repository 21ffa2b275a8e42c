export { decodeText } from './decode-text';
export { mayHoldText, readDocumentText } from './document-text';
export { previewOf } from './preview';
export { readTable } from './read-table';
export { splitRecords } from './split-records';
export { unzip } from './unzip';
