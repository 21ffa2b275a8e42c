export { Attendance } from './attendance';
export { DoorScreen } from './door-screen';
export { DoorsScreen, OpenDoors } from './doors-screen';
export { ReportButton } from './report-button';
