export { saveCalendar, saveCalendarEvent } from './calendars';
export { importNamedCalendar, refreshCalendars } from './import-calendar';
export { calendarRoutes } from './routes';
export { calendarMigrations } from './tables';
