import i18next from 'i18next';
import { currentShell } from '#core/shell';
import { addDays, addMinutes, dayAt } from '#core/time';
import type { Viewer } from '#core/viewer';
import { instantAt } from '#core/wall-clock';
import { calendarSource } from '#features/calendars/browser';
import { readKept } from '#features/guide/browser';
import { helpSource } from '#features/help/browser';
import { DEFAULT_OPTIONS } from '#features/help/domain';
import { pushReminders } from '#features/notifications/browser';
import { dueSource, readItems } from '#features/planner/browser';
import { deviceNow, type LocalStore, localStore } from '#features/sync/browser';
import { planReminders } from '#platform/browser/shell';
import { currentLanguage, dotted } from '#platform/browser/text';
import { toast } from '#platform/browser/ui';
import { type Happening, type Reminder, type ReminderChoices, remindersOf } from '../domain';
import { readMySlots } from './my-slots';

const DAYS_AHEAD = 8;

/** For a task or event that has a day and no time. */
const MORNING = '09:00';

const choicesKey = ({ id }: Viewer): string => `adsum.reminders ${id}`;

/** Staff have none until they ask. */
export function readChoices(viewer: Viewer): ReminderChoices {
  const usual = viewer.roles.includes('student') ? {} : { class: null, exam: null, event: null };

  return { ...usual, ...JSON.parse(localStorage.getItem(choicesKey(viewer)) ?? '{}') };
}

export function saveChoices(viewer: Viewer, choices: ReminderChoices): void {
  localStorage.setItem(choicesKey(viewer), JSON.stringify(choices));
}

async function readHappenings(store: LocalStore, viewer: Viewer): Promise<Happening[]> {
  const { zone } = viewer.site;
  const today = dayAt(deviceNow(), zone);
  const lastDay = addDays(today, DAYS_AHEAD);
  const isNear = (day: string | null): day is string => day !== null && today <= day && day <= lastDay;

  const slots = (await readMySlots(store, viewer, [today, lastDay])).filter(({ isOff }) => !isOff);
  const tasks = (await readItems(store)).filter(({ kind, isDone, day }) => kind === 'task' && !isDone && isNear(day));
  const work = ((await readKept(dueSource))?.due ?? []).filter(({ isDone }) => !isDone);
  const events = ((await readKept(calendarSource))?.events ?? []).filter(
    ({ time, firstDay }) => time && isNear(firstDay),
  );

  return [
    ...slots.map((slot): Happening => ({ ...slot, kind: slot.isExam ? 'exam' : 'class' })),
    ...tasks.map(
      ({ id, title, day, time, remindMinutes }): Happening => ({
        id,
        title,
        room: '',
        kind: 'deadline',
        minutes: remindMinutes,
        startsAt: instantAt(day ?? today, time ?? MORNING, zone),
      }),
    ),
    ...work.map(
      ({ id, title, kind, opensAt, dueAt }): Happening => ({
        id,
        title,
        room: '',
        ...(kind === 'exam' ? { kind, startsAt: opensAt ?? dueAt } : { kind: 'deadline', startsAt: dueAt }),
      }),
    ),
    ...events.map(
      ({ id, name, place, firstDay, time }): Happening => ({
        id,
        title: name,
        room: place,
        kind: 'event',
        startsAt: instantAt(firstDay, time ?? MORNING, zone),
      }),
    ),
  ];
}

function wordsOf({ kind, title, room, startsAt }: Reminder, zone: string): { title: string; text: string } {
  const when = new Date(startsAt).toLocaleString(currentLanguage(), {
    timeZone: zone,
    weekday: 'short',
    hour: 'numeric',
    minute: '2-digit',
  });

  return { title, text: dotted(i18next.t(`schedule:reminding.${kind}`), when, room) };
}

async function show(key: string, { title, text }: { title: string; text: string }): Promise<void> {
  toast(dotted(title, text));

  if (!currentShell() && globalThis.Notification?.permission === 'granted')
    await (await navigator.serviceWorker.getRegistration())?.showNotification(title, {
      body: text,
      tag: key,
      data: '/',
      icon: '/icon-192.png',
    });
}

/** Shows those that are due, each once, with no need of a network. The later ones go to a phone's system, or to the server. */
export async function lookForReminders(viewer: Viewer): Promise<void> {
  const [store, now, { zone }] = [localStore(), deviceNow(), viewer.site];
  const [usual = 15] = ((await readKept(helpSource))?.options ?? DEFAULT_OPTIONS).reminderMinutes;
  const reminders = remindersOf(await readHappenings(store, viewer), readChoices(viewer), usual, now);

  const coming = reminders.filter(({ at }) => at > now).map((one) => ({ ...one, ...wordsOf(one, zone) }));

  planReminders(
    'planner',
    coming.map(({ title, text, at }) => ({ title, text, at })),
  );

  for (const reminder of reminders.filter(({ at }) => at <= now)) {
    const name = `reminded ${reminder.key}`;
    if (await store.copies.get(name)) continue;

    await store.copies.put({ name, about: '', savedAt: now, data: true });
    await show(reminder.key, wordsOf(reminder, zone));
  }

  await pushReminders(
    coming.map(({ key, title, text, at, startsAt }) => ({
      tag: key,
      title,
      body: text,
      at,
      until: addMinutes(startsAt, 5),
    })),
  );
}
