import i18next from 'i18next';
import { currentShell } from '#core/shell';
import { verify } from '#core/signature';
import { daysAfter } from '#core/time';
import { signerFor } from '#features/devices/browser';
import { deviceNow, type LocalStore, localStore } from '#features/sync/browser';
import { isProblem } from '#platform/browser/api';
import { notify, radioFailure, shellProblem, stayAwake, wakingClock } from '#platform/browser/shell';
import { signal } from '#platform/browser/state';
import { errorText } from '#platform/browser/text';
import {
  type Acknowledged,
  type Answer,
  type Attendee,
  attendRounds,
  type Joining,
  nearbyProblem,
  SEARCH_MS,
} from '../domain';

const REMEMBERED = 'joining';
const KEPT = 'acknowledged ';

/** The teacher's word that a round was answered, which the student keeps. */
export interface Kept extends Acknowledged, Pick<Answer, 'classId' | 'round'> {}

export interface JoinState {
  /** Null once it has ended. */
  joining: Joining | null;
  /** Why the last try or round came to nothing. */
  error?: unknown;
}

export const joinState = signal<JoinState>({ joining: null });

const t = i18next.getFixedT(null, 'nearby');
const clock = wakingClock(() => Date.parse(deviceNow()));
let running = new AbortController();

/** Of the last day, latest first. */
export async function readKept(store: LocalStore): Promise<Kept[]> {
  const copies = await store.copies.where('name').startsWith(KEPT).toArray();

  return copies
    .filter(({ savedAt }) => savedAt > daysAfter(deviceNow(), -1))
    .map(({ data }) => data as Kept)
    .sort((a, b) => b.at.localeCompare(a.at));
}

async function remember(joining: Joining | null, error?: unknown): Promise<void> {
  const { copies } = localStore();

  joinState.set({ joining, error });
  stayAwake('join', joining && { title: t('title'), text: t('join.notice') });
  await (joining
    ? copies.put({ name: REMEMBERED, about: '', savedAt: deviceNow(), data: joining })
    : copies.delete(REMEMBERED));
}

async function onAnswer({ acknowledged, refusal, classId, sessionId, round }: Answer, next?: Joining): Promise<void> {
  const { copies, classes } = localStore();
  const title = (await classes.get(classId))?.name ?? '';

  if (acknowledged)
    await copies.put({
      name: `${KEPT}${sessionId} ${round}`,
      about: '',
      savedAt: deviceNow(),
      data: { ...acknowledged, classId, round },
    });
  const done = acknowledged?.isVerified ? t(round ? 'join.roundDone' : 'join.done', { round }) : t('join.unknownKey');

  notify({ title, text: refusal ? errorText(refusal) : done });
  await remember(next ?? null, refusal);
}

async function attendeeFor(viewerId: string): Promise<Attendee> {
  const { radio } = currentShell() ?? {};
  const signer = await signerFor(viewerId, 'radio');
  if (!radio) throw shellProblem('needs-app');
  if (!signer) throw nearbyProblem('radio-needs-key');

  const own = await localStore()
    .classes.filter(({ members, archived }) => !archived && members.some(({ id }) => id === viewerId))
    .toArray();
  const classes = own.map(({ id, policy, teacherKeys }) => ({ id, teacherKeys, minimumRssi: policy.radioMinimumRssi }));

  return {
    ...{ radio, clock, classes, signer, verify, random: Math.random },
    onSetback(error) {
      const state = joinState.get();
      if (state.joining && !isProblem(state.error, error.code)) joinState.set({ ...state, error });
    },
  };
}

async function attend(viewerId: string, joining: Joining): Promise<void> {
  running.abort();
  running = new AbortController();
  const { signal } = running;

  try {
    await remember(joining);
    const outcome = await attendRounds(await attendeeFor(viewerId), joining, onAnswer, signal);
    if (outcome === 'not-found') throw nearbyProblem('radio-not-found');
  } catch (failure) {
    if (signal.aborted) return;

    notify({ title: t('title'), text: errorText(radioFailure(failure)) });
    await remember(null, radioFailure(failure));
  }
}

/** It goes on at least to the end of the session that is on, whichever screen is open. */
export function join(viewerId: string, sessionEnds?: string): Promise<void> {
  const from = clock.now();

  return attend(viewerId, { from, until: Math.max(from + SEARCH_MS, Date.parse(sessionEnds ?? '') || 0) });
}

export function leave(): Promise<void> {
  running.abort();

  return remember(null);
}

export async function resumeJoining(viewerId: string): Promise<void> {
  const joining = (await localStore().copies.get(REMEMBERED))?.data as Joining | undefined;

  if (joining && joining.until > clock.now()) await attend(viewerId, joining);
}
