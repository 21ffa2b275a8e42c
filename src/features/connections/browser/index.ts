export { ConnectionCard } from './connection-card';
export { Counts } from './counts';
export { ConnectionTest, DateOrderSelect, Introduction, NameList, Payload, TECHNICAL } from './parts';
export { Preview, PreviewDialog } from './preview-dialog';
export { RunHistory, RunProgress } from './run-history';
