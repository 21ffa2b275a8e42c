export { readPlanned } from './read-agenda';
export { TodayScreen } from './today-screen';
