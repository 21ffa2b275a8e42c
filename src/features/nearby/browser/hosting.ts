import i18next from 'i18next';
import { v7 as newId, v4 as randomSalt } from 'uuid';
import { currentShell } from '#core/shell';
import { verify } from '#core/signature';
import { reportScanFailure } from '#features/check-in/browser';
import { arrivalMark, hasArrived } from '#features/check-in/domain';
import { isExpected, isInClassOn } from '#features/classes/domain';
import { signerFor } from '#features/devices/browser';
import { decideRoll } from '#features/marks/domain';
import { comingWindow } from '#features/methods/domain';
import { act } from '#features/roll/browser';
import { about } from '#features/roll/domain';
import type { Session } from '#features/sessions/domain';
import { deviceNow, entriesOf, localStore, syncSoon } from '#features/sync/browser';
import { radioFailure, stayAwake, wakingClock } from '#platform/browser/shell';
import { signal } from '#platform/browser/state';
import { type Admission, type Host, nearbyProblem, runDesk } from '../domain';

const REMEMBERED = 'hosting';

/** Bluetooth may be switched on at any moment. */
const RETRY_MS = 3000;

/** The session whose check-in this phone answers for, whichever screen is open. */
export const hosting = signal<{ sessionId: string; error?: unknown } | null>(null);

const t = i18next.getFixedT(null, 'nearby');
const clock = wakingClock(() => Date.parse(deviceNow()));
let running = new AbortController();

async function read(session: Session): ReturnType<Host['read']> {
  const carried = await localStore().classes.get(session.classId);
  const inClass = new Set(carried?.members.filter((member) => isInClassOn(member, session.day)).map(({ id }) => id));
  // No person has this id, so it reads only what concerns them all.
  const [checkIn] = decideRoll(await entriesOf(localStore(), session.id, session.id)).checkIns;

  return { checkIn, keys: carried?.keys.filter(({ personId }) => inClass.has(personId)) ?? [] };
}

async function admit(session: Session, { personId, checkIn, round, at, proof }: Admission): Promise<boolean> {
  const claim = { id: newId(), sessionId: session.id, personId, at, round, checkInId: checkIn.id };
  const mark = arrivalMark({ ...claim, method: 'radio', evidence: { salt: randomSalt(), pass: proof } });
  const member = (await localStore().classes.get(session.classId))?.members.find(({ id }) => id === personId);
  const [decisive] =
    decideRoll(await entriesOf(localStore(), session.id, personId)).standings.get(personId)?.marks ?? [];
  if (member && !isExpected(member, session)) throw nearbyProblem('radio-other-group');
  if (decisive?.basis === 'hand' && decisive.status === 'absent') throw nearbyProblem('radio-by-hand');

  const { statements } = await act(
    session,
    about(personId, ({ roll }) => (hasArrived(roll, personId, checkIn, round) ? [] : [mark])),
  );

  return statements.length > 0;
}

async function serve(viewerId: string, session: Session, signal: AbortSignal): Promise<void> {
  const { radio } = currentShell() ?? {};
  const signer = await signerFor(viewerId, 'acknowledgement');
  if (!radio || !signer) throw nearbyProblem('radio-needs-key');

  await runDesk(
    {
      ...{ radio, clock, signer, verify, classId: session.classId },
      randomBytes: (length) => crypto.getRandomValues(new Uint8Array(length)),
      onServing: () => hosting.set({ sessionId: session.id }),
      read: () => read(session),
      admit: (admission) => admit(session, admission),
      onRefusal(problem) {
        reportScanFailure(session.id, deviceNow(), problem);
        // The student may have enrolled a moment ago, and tries again.
        if (problem.code === 'radio-unknown') void syncSoon();
      },
    },
    signal,
  );
}

/** It lasts until the check-in ends, through a restart too. */
export async function host(viewerId: string, session: Session): Promise<void> {
  if (hosting.get()?.sessionId === session.id) return;

  running.abort();
  running = new AbortController();
  const { signal } = running;
  const { copies } = localStore();

  hosting.set({ sessionId: session.id });
  stayAwake('desk', { title: t('title'), text: t('desk.notice') });
  await copies.put({ name: REMEMBERED, about: '', savedAt: deviceNow(), data: session });

  for (let isOver = false; !isOver && !signal.aborted; ) {
    try {
      await serve(viewerId, session, signal);
      isOver = true;
    } catch (error) {
      hosting.set({ sessionId: session.id, error: radioFailure(error) });
      await clock.sleep(RETRY_MS, signal);
      isOver = !comingWindow((await read(session)).checkIn, deviceNow());
    }
  }
  if (signal.aborted) return;

  hosting.set(null);
  stayAwake('desk', null);
  await copies.delete(REMEMBERED);
}

export async function resumeHosting(viewerId: string): Promise<void> {
  const remembered = await localStore().copies.get(REMEMBERED);

  if (remembered) await host(viewerId, remembered.data as Session);
}
