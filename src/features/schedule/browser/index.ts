export { FeedSection } from './feed-section';
export { OwnToday } from './own-today';
export { lookForReminders } from './remind';
export { RemindersSection } from './reminders-section';
export { ScheduleScreen } from './schedule-screen';
