export { announce } from './announcements';
export {
  forgetNotifications,
  mailTo,
  notify,
  notifyAdministrators,
  rewordUnsent,
  type Wording,
  withdrawUnsent,
} from './notify';
export { notificationRoutes } from './routes';
export { type Post, sendDue, sendReminders, startSending } from './send';
export { notificationMigrations } from './tables';
export { inEachLanguage, sayDays, sayMoment } from './wording';
