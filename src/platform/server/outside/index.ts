export { download, failureOf, readLimited } from './download';
