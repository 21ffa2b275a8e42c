export { type Outcome, useOutcome } from './outcome';
export { PolicySection } from './policy-section';
export { ProjectorScreen } from './projector-screen';
export { sendScanFailures } from './report-failure';
export { ScannedScreen } from './scanned-screen';
export { SessionCheckInScreen } from './session-screen';
export { StudentCheckInScreen } from './student-screen';
