export { callOutside, type OutsideAnswer } from './call';
export { download, failureOf, readLimited } from './download';
