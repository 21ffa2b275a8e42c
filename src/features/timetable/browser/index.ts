export { HomeGroupScreen } from './home-group-screen';
export { StructureScreen } from './structure-screen';
export { TimetableScreen } from './timetable-screen';
