export { AnnouncementsScreen } from './announcements-screen';
export { InboxButton, MaintenanceNotices } from './bulletin';
export { InboxScreen } from './inbox-screen';
export { PreferencesScreen } from './preferences-screen';
export { pushReminders } from './push-reminders';
export { type PushWorker, receivePush } from './receive-push';
