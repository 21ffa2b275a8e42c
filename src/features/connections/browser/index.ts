export { ConnectionCard } from './connection-card';
export { ConnectionTest } from './connection-test';
export { Counts } from './counts';
export { Introduction } from './introduction';
export { NameList } from './name-list';
export { Payload } from './payload';
export { Preview, PreviewDialog } from './preview-dialog';
export { RunHistory, RunProgress } from './run-history';
export { TECHNICAL } from './technical';
