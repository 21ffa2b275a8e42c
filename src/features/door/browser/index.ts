export { Attendance } from './attendance';
export { DoorScreen } from './door-screen';
export { DoorsScreen } from './doors-screen';
export { ReportButton } from './report-button';
