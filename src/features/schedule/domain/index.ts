export * from './contracts';
export { ownSlots } from './own-slots';
export * from './reminders';
