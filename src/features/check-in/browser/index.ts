export { useAdmitPass } from './admit-pass';
export { type Outcome, useOutcome } from './outcome';
export { PolicySection } from './policy-section';
export { ProjectorScreen } from './projector-screen';
export { reportScanFailure, sendScanFailures } from './report-failure';
export { ScannedScreen } from './scanned-screen';
export { SessionCheckInScreen } from './session-screen';
export { StudentCheckInScreen } from './student-screen';
export { TypingField } from './typing-field';
