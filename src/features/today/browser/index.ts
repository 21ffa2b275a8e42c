export { readDayAhead } from './own-day';
export { readPlanned } from './read-agenda';
export { TodayPage } from './today-page';
export { TodayScreen } from './today-screen';
