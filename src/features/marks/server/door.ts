import type { Actor } from '#core/actor';
import type { Context } from '#platform/server/context';
import type { Admission } from '../domain';

export interface Knock {
  actor: Actor;
  admission: Admission;
}

/** The rules of events, which stand on this feature. Admissions share everything else with marks. */
export interface Door {
  /** Throws why it is refused, or returns its flags. Where it `hasHappened`, the person is inside whatever is said. */
  judge(knock: Knock, hasHappened: boolean): string[];
  /** Stores what follows from those that it accepted, once they are in the ledger. */
  save(): Promise<void>;
}

export type OpenDoor = (context: Context, knocks: readonly Knock[]) => Promise<Door>;
