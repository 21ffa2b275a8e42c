import { v7 as newId } from 'uuid';
import type { Status } from '#core/status';
import { decideRoll, type Roll, type Statement } from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';
import { localStore, record } from '#features/sync/browser';
import { type Action, startRoll } from '../domain';
import { reasonFor } from './edit-time';
import { idsOnRoll, type Lesson, readLastHour } from './read-roll';

export interface Step {
  statements: Statement[];
  /** The roll as the action found it. */
  before: Roll;
}

/** Resolves once what the action said is saved on the device. */
export async function act(session: Session, action: Action): Promise<Step> {
  let before = decideRoll([]) as Roll;

  const statements = await record(
    session,
    (entries, at, staffId) => {
      before = decideRoll(entries);
      return action({ session, roll: before, at, newId, staffId, reason: reasonFor(session.id) });
    },
    action.personId,
  );

  return { statements, before };
}

/** Without a choice, it copies the hour before if that was held, and else starts as the class usually does. */
export async function start(lesson: Lesson, chosen?: Status | null): Promise<void> {
  const lastHour = chosen === undefined ? await readLastHour(localStore(), lesson.session) : undefined;
  const status = chosen === undefined ? lesson.carried.startWith : chosen;

  await act(lesson.session, startRoll(idsOnRoll(lesson), status, lastHour));
}
