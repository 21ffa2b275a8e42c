import { expect, test } from 'vitest';
import { fakePage } from '../test/fakes';
import { createNotices } from './notices';

function setUp(display) {
  const phone = { planned: [], isRunning: false };
  const notifications = {
    checkPermissions: async () => ({ display }),
    checkExactNotificationSetting: async () => ({ exact_alarm: 'denied' }),
    cancelAll: async () => phone.planned.splice(0),
    schedule: async (options) => phone.planned.push(...options.notifications),
  };
  const own = { startRunning: async () => Object.assign(phone, { isRunning: true }) };
  fakePage();

  return { phone, ...createNotices(notifications, own, 'android') };
}

const inYear = (year) => ({ title: String(year), text: '', at: `${year}-01-01T00:00:00.000Z` });

test('the soonest 64 reminders replace those planned, and none is in the past', async () => {
  const { phone, remind } = setUp('granted');
  const many = Array.from({ length: 70 }, (_, place) => inYear(3069 - place));

  await Promise.all([remind([inYear(2999)]), remind([...many, inYear(2001)])]);

  expect(phone.planned.map(({ title }) => Number(title))).toEqual(Array.from({ length: 64 }, (_, n) => 3000 + n));
  expect(phone.planned.some(({ isExactNotification }) => isExactNotification)).toBe(false);
});

test('refusing notifications does not stop the app from running on', async () => {
  const { phone, notify, keepRunning } = setUp('denied');

  await notify({ title: 'In the room', text: '' });
  await keepRunning({ title: 'Class', text: '' });

  expect(phone).toEqual({ planned: [], isRunning: true });
});
