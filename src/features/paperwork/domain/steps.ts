import { type Actor, BURSARS, hasRole, REGISTRARS } from '#core/actor';

/** The first two say whom a request waits for. */
export const REQUEST_STATES = ['finance', 'registrar', 'ready', 'collected', 'declined', 'withdrawn'] as const;

export type RequestState = (typeof REQUEST_STATES)[number];

export const GENERATED = ['enrolment', 'attendance', 'transcript'] as const;

const BY_REGISTRAR: Partial<Record<RequestState, RequestState[]>> = {
  registrar: ['ready', 'declined'],
  ready: ['collected', 'declined'],
  collected: ['declined'],
};

/** Where this actor can take a request. It guards the step, and tells the screen what to offer. */
export function nextStates(
  actor: Pick<Actor, 'id' | 'roles'>,
  { state, personId }: { state: RequestState; personId: string },
): RequestState[] {
  if (actor.id === personId) return state === 'finance' || state === 'registrar' ? ['withdrawn'] : [];
  if (state === 'finance') return hasRole(actor, BURSARS) ? ['registrar', 'declined'] : [];

  return (hasRole(actor, REGISTRARS) && BY_REGISTRAR[state]) || [];
}
