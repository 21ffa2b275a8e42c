import { sha256Hex } from '#core/hash';
import { isAttending, type Status } from '#core/status';
import type { Instant } from '#core/time';
import {
  type Entry,
  isArrival,
  isDefault,
  latestFirst,
  type Mark,
  type NoteText,
  type OfKind,
  type Roll,
  type RollRules,
  type Statement,
  saltedHash,
  statementText,
} from '#features/marks/domain';
import type { Session } from '#features/sessions/domain';

// What a teacher does to a roll, as the statements that say so. Each names the entries that the teacher saw and
// meant to replace, and no others.

/** What an action knows and needs. */
export interface Desk {
  session: Session;
  roll: Roll;
  at: Instant;
  newId(): string;
  /** A supervisor's, after the teachers' time. */
  reason?: NoteText;
  /** At a kiosk, who is acting. */
  staffId?: string;
}

export interface Action {
  (desk: Desk): Statement[];
  /** Set when it needs to know of this one person only, which spares reading a long roll at every tap. */
  personId?: string;
}

export function about(personId: string, action: Action): Action {
  return Object.assign(action, { personId });
}

/** The order in which taps go. */
export const CYCLE: readonly Status[] = ['present', 'absent', 'late', 'very-late', 'not-applicable'];

export function offered<Choice extends Status | null>(
  statuses: readonly Choice[],
  { offersLate }: Pick<RollRules, 'offersLate'>,
): Choice[] {
  return statuses.filter((status) => offersLate || (status !== 'late' && status !== 'very-late'));
}

export function header(
  desk: Desk,
  replaced: readonly { id: string }[],
): Pick<Statement, 'id' | 'sessionId' | 'at' | 'supersedes' | 'note' | 'staffId'> & { noteHash?: string } {
  const { session, at, reason, staffId } = desk;

  return {
    id: desk.newId(),
    sessionId: session.id,
    at,
    supersedes: replaced.map(({ id }) => id),
    ...(staffId && { staffId }),
    ...(reason && { note: reason, noteHash: saltedHash(reason) }),
  };
}

/** A check-in is never replaced. A mark by hand outweighs it, and it counts again if that is undone. */
function marksOf({ roll }: Pick<Desk, 'roll'>, personId: string): Mark[] {
  return roll.standings.get(personId)?.marks.filter((one) => !isArrival(one)) ?? [];
}

function statusOf(roll: Roll, personId: string): Status | null {
  return roll.standings.get(personId)?.status ?? null;
}

export function mark(desk: Desk, personId: string, status: Status | null, basis: Mark['basis']): Mark {
  return { ...header(desk, marksOf(desk, personId)), kind: 'mark', personId, status, method: 'roll', basis };
}

export function stay(
  desk: Desk,
  personId: string,
  changes: Partial<Pick<OfKind<'stay'>, 'enteredAt' | 'leftAt' | 'hours'>>,
): Statement {
  const stays = desk.roll.standings.get(personId)?.stays ?? [];
  const { enteredAt = null, leftAt = null, hours = null } = { ...stays[0], ...changes };

  return { ...header(desk, stays), kind: 'stay', personId, enteredAt, leftAt, hours };
}

/** Someone who wasn't there has no entry, exit or hours. */
function markByHand(desk: Desk, personId: string, status: Status | null): Statement[] {
  const [last] = desk.roll.standings.get(personId)?.stays ?? [];
  const isCancelled = !isAttending(status) && (last?.enteredAt ?? last?.hours);

  return [
    mark(desk, personId, status, 'hand'),
    ...(isCancelled ? [stay(desk, personId, { enteredAt: null, leftAt: null, hours: null })] : []),
  ];
}

function open(desk: Desk): Statement {
  const { classId, groupId, startsAt, endsAt, type } = desk.session;
  const closes = desk.roll.entries.filter((entry) => entry.kind === 'close');

  return { ...header(desk, closes), kind: 'open', classId, groupId, startsAt, endsAt, ...(type && { type }) };
}

function unmarked(desk: Desk, personIds: readonly string[]): string[] {
  return personIds.filter((personId) => statusOf(desk.roll, personId) === null);
}

/** Those marked in advance keep their mark. Anyone whom the copied hour doesn't know starts like everyone else. */
export function startRoll(personIds: readonly string[], status: Status | null, lastHour?: Roll): Action {
  return (desk) => {
    if (desk.roll.state !== 'none') return [];

    const defaults = unmarked(desk, personIds).flatMap((personId) => {
      const copied = lastHour?.standings.get(personId)?.marked;
      if (copied) return mark(desk, personId, copied, 'copy');

      return status ? mark(desk, personId, status, 'start') : [];
    });

    return [open(desk), ...defaults];
  };
}

export function setStatus(personId: string, status: Status | null): Action {
  return about(personId, (desk) => markByHand(desk, personId, status));
}

export function cycleStatus(personId: string, cycle: readonly (Status | null)[] = CYCLE): Action {
  return about(personId, (desk) => {
    const current = statusOf(desk.roll, personId);
    const next = cycle[(cycle.indexOf(current) + 1) % cycle.length] ?? null;

    return markByHand(desk, personId, next);
  });
}

/** Someone from another group is here or unmarked: they can't be absent from a session that isn't theirs. */
export function tap(personId: string, isVisitor: boolean, rules: Pick<RollRules, 'offersLate'>): Action {
  return cycleStatus(personId, isVisitor ? ['present', null] : offered(CYCLE, rules));
}

/** Changes what everyone started with, and leaves those who were marked one by one. */
export function setEveryoneElse(personIds: readonly string[], status: Status): Action {
  return (desk) =>
    personIds
      .filter(
        (personId) =>
          (desk.roll.standings.get(personId)?.marks ?? []).every(isDefault) &&
          statusOf(desk.roll, personId) !== status &&
          !desk.roll.standings.get(personId)?.excuse?.status,
      )
      .map((personId) => mark(desk, personId, status, 'start'));
}

export function writeNote(personId: string, text: string, salt: string): Action {
  return (desk) => {
    const note = text ? { text, salt } : undefined;
    const replaced = desk.roll.standings.get(personId)?.notes ?? [];

    return [{ ...header(desk, replaced), kind: 'note', personId, noteHash: note ? saltedHash(note) : null, note }];
  };
}

export const endCheckIn: Action = (desk) => {
  const running = desk.roll.checkIns.filter(({ endedAt, until }) => !endedAt && until > desk.at);

  return running.length > 0 ? [{ ...header(desk, running), kind: 'end-check-in' }] : [];
};

/** Closing seals the marks that this device holds, so whatever comes after can be told from them. */
export function closeRoll(personIds: readonly string[], status: Status): Action {
  return (desk) => {
    // Someone who is excused gets one too, for the case that the excuse is taken back.
    const defaults = personIds
      .filter((id) => !desk.roll.standings.get(id)?.marked)
      .map((personId) => mark(desk, personId, status, 'close'));
    const marks = [...desk.roll.entries.filter(({ kind }) => kind === 'mark'), ...defaults];

    return [...endCheckIn(desk), ...defaults, { ...header(desk, []), kind: 'close', seal: marks.map(sealOf).sort() }];
  };
}

function sealOf(entry: Entry): string {
  return sha256Hex(statementText(entry));
}

/** The marks that the first closing of the roll didn't seal. */
export function marksAfterClosing<Some extends Entry>(roll: Roll<Some>): Some[] {
  const first = roll.entries
    .filter(({ kind }) => kind === 'close')
    .sort(latestFirst)
    .at(-1);
  const seal = first?.kind === 'close' && first.seal && new Set(first.seal);

  return seal ? roll.entries.filter((entry) => entry.kind === 'mark' && !seal.has(sealOf(entry))) : [];
}

export const reopenRoll: Action = (desk) => [open(desk)];

/** Excuses, and what students' phones heard, are no part of the roll. */
export function voidable({ entries }: Roll): Entry[] {
  return entries.filter(({ kind }) => kind !== 'excuse' && kind !== 'presence');
}

export const voidRoll: Action = (desk) => [{ ...header(desk, voidable(desk.roll)), kind: 'void' }];

export function restoreRoll(voidId: string): Action {
  return (desk) => [{ ...header(desk, [{ id: voidId }]), kind: 'restore' }];
}

/**
 * Takes back marks by saying again what stood before, at its old strength: a default stays a default. It replaces
 * only what the teacher said themselves since, so a colleague's mark that arrived meanwhile is left standing.
 */
export function undoMarks(undone: readonly Statement[], before: Roll, ownIds: ReadonlySet<string>): Action {
  return (desk) =>
    undone.flatMap((statement): Statement | Statement[] => {
      if (statement.kind === 'stay')
        return stay(
          desk,
          statement.personId,
          before.standings.get(statement.personId)?.stays[0] ?? { enteredAt: null, leftAt: null, hours: null },
        );
      if (statement.kind !== 'mark') return [];

      const { personId } = statement;
      const [earlier] = marksOf({ roll: before }, personId);
      const own = marksOf(desk, personId).filter(({ id }) => ownIds.has(id));
      if (own.length === 0) return [];

      return { ...mark(desk, personId, earlier?.status ?? null, earlier?.basis ?? 'start'), ...header(desk, own) };
    });
}
