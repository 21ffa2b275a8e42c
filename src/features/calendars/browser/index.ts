export { CalendarScreen } from './calendar-screen';
export { calendarSource } from './source';
