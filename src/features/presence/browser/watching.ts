import i18next from 'i18next';
import { v7 as newId } from 'uuid';
import type { Shell } from '#core/shell';
import { addMinutes, MINUTE, minutesBetween } from '#core/time';
import { deviceNow, localStore, record } from '#features/sync/browser';
import { notify, phoneSwitch, planReminders, radioFailure, stayAwake, wakingClock } from '#platform/browser/shell';
import { signal } from '#platform/browser/state';
import { errorText } from '#platform/browser/text';
import { presenceOf, watchRoom } from '../domain';
import { type BeaconSession, readBeaconSessions } from './own-sessions';

const LOOK_MS = MINUTE / 4;

/** A phone may not start its radio from the background, so it stays up from one lesson to the next. */
const AWAKE_MINUTES_AHEAD = 120;

const REMINDED_MINUTES_AHEAD = 3;

const MOST_REMINDERS = 40;

export const countsMinutes = phoneSwitch('beacons');

/** What the last burst found, while a session is being watched. */
export const whereabouts = signal<{ sessionId: string; isIn: boolean; error?: unknown } | null>(null);

const t = i18next.getFixedT(null, 'presence');
const clock = wakingClock(() => Date.parse(deviceNow()));

function report({ id: sessionId, className: title }: BeaconSession, isIn: boolean, failure: unknown): void {
  const before = whereabouts.get();
  const error = failure ? radioFailure(failure) : undefined;
  whereabouts.set({ sessionId, isIn, error });

  if (error && !before?.error) notify({ title, text: errorText(error) });
  else if (isIn !== (before?.isIn ?? false)) notify({ title, text: t(isIn ? 'notices.entered' : 'notices.left') });
}

async function watch({ radio }: Shell, personId: string, watched: BeaconSession, signal: AbortSignal): Promise<void> {
  const { beacons, className: _className, ...session } = watched;
  const about = { sessionId: session.id, personId };

  await watchRoom(
    {
      ...{ radio, clock, beacons, startsAt: Date.parse(session.startsAt), endsAt: Date.parse(session.endsAt) },
      save: async (spans) =>
        void (await record(session, () => spans.map((span) => presenceOf(span, { ...about, id: newId() })), personId)),
      report: ({ isIn, error }) => report(watched, isIn, error),
    },
    signal,
  );
}

function remindersOf(sessions: readonly BeaconSession[]): Parameters<Shell['remind']>[0] {
  return sessions.slice(0, MOST_REMINDERS).map(({ className, startsAt }) => ({
    title: className,
    text: t('notices.open'),
    at: addMinutes(startsAt, -REMINDED_MINUTES_AHEAD),
  }));
}

/** For as long as the app runs: listens during each of the student's sessions that has a beacon. */
export async function watchSessions(shell: Shell, personId: string): Promise<never> {
  let current: { key: string; stop: AbortController; done: Promise<void> } | undefined;
  let waiting = new AbortController();

  countsMinutes.subscribe(() => waiting.abort());

  for (;;) {
    const now = deviceNow();
    const sessions = countsMinutes.get() ? await readBeaconSessions(localStore(), personId, now).catch(() => []) : [];
    const [next] = sessions;
    const isOn = next !== undefined && next.startsAt <= now;
    const key = isOn ? JSON.stringify([next.id, next.endsAt, next.beacons]) : undefined;

    // The session has ended, or was called off or changed.
    if (current && current.key !== key) {
      current.stop.abort();
      await current.done;
      whereabouts.set(null);
      current = undefined;
    }
    if (next && key && !current) {
      const stop = new AbortController();
      current = {
        key,
        stop,
        done: watch(shell, personId, next, stop.signal).catch((error) => report(next, false, error)),
      };
    }

    const isNear = next !== undefined && minutesBetween(now, next.startsAt) < AWAKE_MINUTES_AHEAD;
    stayAwake(
      'beacon',
      isNear ? { title: next.className, text: t(isOn ? 'notices.listening' : 'notices.waiting') } : null,
    );

    // A running app takes each reminder back just before it is due.
    const reminders = remindersOf(sessions).filter(({ at }) => at > addMinutes(now, 1));
    planReminders('beacon', reminders);

    waiting = new AbortController();
    await clock.sleep(
      Math.min(LOOK_MS, next && !isOn ? Date.parse(next.startsAt) - clock.now() : LOOK_MS),
      waiting.signal,
    );
  }
}
