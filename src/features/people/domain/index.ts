export * from './contracts';
export { MOST_GUARDIANS, MOST_INVITED, PEOPLE_PER_PAGE } from './limits';
export { displayName, sortByName, sortKey } from './names';
export { readPhone } from './phone';
export { mayChangeEmail, mayEditPerson } from './policy';
export { peopleProblem } from './problems';
