export { DeskNotice } from './desk-notice';
export { resumeHosting } from './hosting';
export { JoinCard } from './join-card';
export { resumeJoining } from './joining';
