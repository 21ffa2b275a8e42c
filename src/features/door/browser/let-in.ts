import { v7 as newId } from 'uuid';
import { Problem } from '#core/problem';
import type { Instant } from '#core/time';
import type { Admission, Objection } from '#features/marks/domain';
import { checkDocument, mergeDetails, type Visitor } from '#features/participants/domain';
import type { LocalEntry } from '#features/sync/browser';
import { admissionOf, type DoorAnswer, type DoorSitting, type Doors, doorProblem, objectionsTo } from '../domain';

/** What is left of two seconds goes to saving and drawing the answer. */
const PATIENCE_MS = 1700;

export type OwnAdmission = Admission & LocalEntry;

export interface Desk {
  sitting: DoorSitting;
  doors: Pick<Doors, 'now' | 'settings'>;
  zone: string;
  now(): Instant;
  /** This device's admissions to the sitting, but for those that were refused. */
  own(): Promise<OwnAdmission[]>;
  keep(admission: Admission, state: 'queued' | 'confirmed'): Promise<void>;
  /** Nothing while the server is known to be out of reach. */
  ask?(admission: Admission): Promise<DoorAnswer>;
}

export interface LetIn extends Pick<DoorAnswer, 'name' | 'remarks'> {
  /** When they came in, which for someone who was in already is earlier. */
  at: Instant;
  isRepeat: boolean;
  isOffline: boolean;
}

/** The server's last count, and those whom this device let in that it can't have counted. */
export function countInside({ sitting, doors }: Pick<Desk, 'sitting' | 'doors'>, own: readonly OwnAdmission[]): number {
  return (
    sitting.admitted + own.filter(({ state, receivedAt = '' }) => state === 'queued' || receivedAt > doors.now).length
  );
}

/** Whatever keeps the server from deciding, the door must go on. */
function askInTime({ ask }: Desk, admission: Admission): Promise<DoorAnswer | undefined> | undefined {
  const isRefusal = (error: unknown): boolean => error instanceof Problem && [400, 403].includes(error.status);

  return (
    ask &&
    Promise.race([
      ask(admission).catch((error) => (isRefusal(error) ? Promise.reject(error) : undefined)),
      new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS)),
    ])
  );
}

function toKeep(admission: Admission): Admission {
  return admission.hasConsent ? admission : { ...admission, visitor: { ...admission.visitor, details: undefined } };
}

/** It takes a new id. If the question got through after all, the server has both and counts the person once. */
async function decideAlone(desk: Desk, asked: Admission, own: readonly OwnAdmission[]): Promise<LetIn> {
  const { visitor, at, overrides } = asked;
  const { types } = desk.doors.settings;
  const details = mergeDetails(visitor.details);
  const objections = objectionsTo(
    { document: visitor, details, at },
    { ...desk.sitting, admitted: countInside(desk, own) },
    { types, zone: desk.zone },
  );
  const standing = objections.find((one) => !overrides.includes(one));
  if (standing) throw doorProblem(`door-${standing}`);

  await desk.keep({ ...toKeep(asked), id: newId(), isOffline: true }, 'queued');

  const remarks = checkDocument(visitor, types) === 'doubtful' ? [...objections, 'check-digit' as const] : objections;

  return { at, remarks, name: details.name, isRepeat: false, isOffline: true };
}

/** Resolves once the admission is safe on the device, and throws why someone is kept out. */
export async function letIn(desk: Desk, visitor: Visitor, overrides: Objection[]): Promise<LetIn> {
  const own = await desk.own();
  const earlier = own.find((one) => one.visitor.type === visitor.type && one.visitor.number === visitor.number);
  const admission = admissionOf(visitor, { id: newId(), sessionId: desk.sitting.id, at: desk.now(), overrides });
  const answer = earlier?.state === 'queued' ? undefined : await askInTime(desk, admission);

  if (!answer && earlier)
    return {
      at: earlier.at,
      name: earlier.visitor.details?.name ?? null,
      remarks: [],
      isRepeat: true,
      isOffline: true,
    };
  if (!answer) return decideAlone(desk, admission, own);

  const { outcome, code = '', detail = '', values = {} } = answer.verdict;
  if (code === 'already-in') return { ...answer, at: String(values.at), isRepeat: true, isOffline: false };
  if (outcome === 'refused') throw new Problem(409, { code, detail, values });

  // The server has it, so a device that is full must not turn them away.
  await desk.keep(toKeep(admission), 'confirmed').catch(() => {});

  return { ...answer, at: admission.at, isRepeat: false, isOffline: false };
}
