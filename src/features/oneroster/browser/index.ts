export { OneRosterScreen } from './oneroster-screen';
