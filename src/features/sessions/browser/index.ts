export { FreeDaysSection } from './free-days';
export { TimeFields } from './session-fields';
export { SessionTag } from './session-tag';
export { SessionsTab } from './sessions-tab';
export { SessionTypeSelect } from './type-select';
