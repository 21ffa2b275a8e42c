import { compareText } from '#core/collections';
import { isExpected, isInClassOn, type Member } from '#features/classes/domain';
import { decideRoll, type Roll, standingVoids } from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';
import { entriesOf, type LocalEntry, type LocalStore, useLocal } from '#features/sync/browser';
import type { CarriedClass } from '#features/sync/domain';
import { hoursBefore } from '../domain';

/** A session as the device knows it. */
export interface Lesson {
  session: Session;
  carried: CarriedClass;
  roll: Roll<LocalEntry>;
}

export interface RollView extends Lesson {
  /** Every entry, struck ones too, for the history of a mark. */
  entries: LocalEntry[];
  lastVoid?: LocalEntry;
  hasLastHour: boolean;
}

export interface ListedMember extends Member {
  number: number;
}

/** Those expected, and anyone else in the class who has a mark. Numbers are places in the whole class's list. */
export function peopleOnRoll({ session, carried, roll }: Lesson, wholeClass = false): ListedMember[] {
  return carried.members
    .filter((member) => isInClassOn(member, session.day))
    .map((member, index) => ({ ...member, number: index + 1 }))
    .filter((member) => wholeClass || isExpected(member, session) || roll.standings.get(member.id)?.status);
}

export function idsOnRoll(lesson: Lesson): string[] {
  return peopleOnRoll(lesson).map(({ id }) => id);
}

export async function readLastHour(store: LocalStore, session: Session): Promise<Roll | undefined> {
  const others = await store.sessions.where({ classId: session.classId }).toArray();

  for (const earlier of hoursBefore(session, others)) {
    const roll = decideRoll(await entriesOf(store, earlier.id));
    if (roll.held) return roll;
  }

  return undefined;
}

type Setting = Pick<Lesson, 'session' | 'carried'>;

async function readSetting(store: LocalStore, sessionId: string): Promise<Setting | null> {
  const session = await store.sessions.get(sessionId);
  const carried = session && (await store.classes.get(session.classId));

  return session && carried?.canManage ? { session, carried } : null;
}

async function readMarks(store: LocalStore, sessionId: string): Promise<Omit<RollView, keyof Setting>> {
  const entries = await entriesOf(store, sessionId);
  const roll = decideRoll(entries);
  const lastVoid = standingVoids(entries).sort((a, b) => compareText(b.at, a.at))[0];

  const session = roll.state === 'none' && (await store.sessions.get(sessionId));
  const hasLastHour = Boolean(session && (await readLastHour(store, session)));

  return { roll, entries, lastVoid, hasLastHour };
}

/** Null when the device doesn't hold the session or its class. These are read apart from the marks, which change often. */
export function useRollView(sessionId: string): RollView | null | undefined {
  const setting = useLocal((store) => readSetting(store, sessionId), [sessionId]);
  const marks = useLocal((store) => readMarks(store, sessionId), [sessionId]);

  return setting && marks && { ...setting, ...marks };
}
