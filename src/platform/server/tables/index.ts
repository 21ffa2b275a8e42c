export { decodeText } from './decode-text';
export { previewOf } from './preview';
export { readTable } from './read-table';
