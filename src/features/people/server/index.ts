export { peopleInReach, visiblePerson } from './access';
export { createPerson } from './edit-people';
export { peopleMatching, peopleNamed } from './find-people';
export { addGuardian, guardianshipsAt, guardiansOf, ownPeople } from './guardians';
export { readPhoto, setPhoto } from './photos';
export { peopleRoutes } from './routes';
export { shownPeople } from './shown';
export {
  administratorsAt,
  bar,
  holdersOf,
  isLastAdministrator,
  officeOf,
  personAtSite,
  replaceRoles,
  requirePeople,
  requireRemovable,
  requireUnerased,
} from './standing';
export { everyoneAtSite, grantRoles, insertPeople, peopleByEmail, peopleByIds, writeDetails } from './store';
export { peopleMigrations } from './tables';
