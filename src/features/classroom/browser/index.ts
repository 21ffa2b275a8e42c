export { ClassroomScreen } from './classroom-screen';
