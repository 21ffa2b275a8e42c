export { FreeDaysSection } from './free-days';
export { SessionTag } from './session-tag';
export { SessionsTab } from './sessions-tab';
export { SessionTypeSelect } from './type-select';
