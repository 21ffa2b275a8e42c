export { HomeGroupScreen, StructureScreen, TimetableScreen } from '#features/timetable/browser';
