export {
  type ClassRow,
  findClassByCode,
  managedClassIds,
  managersOf,
  managesClass,
  ownedBy,
  requireClass,
  selectClasses,
  taughtPeople,
} from './access';
export { changeClass, joiningTopic } from './change-class';
export { createCourse } from './courses';
export { addToClass, type ClassReference, createClass, freeClassCode, succeedClass, updateClass } from './edit-classes';
export { endEnrolments, enrol, requireEnrollable } from './enrolments';
export { createGroup, ensureGroups, groupsOf, moveToGroup, requireGroup } from './groups';
export { memberships, membersOf, wasEverIn } from './members';
export { teacherIdsOf, teachersOf } from './read-classes';
export { classRoutes } from './routes';
export { classMigrations } from './tables';
