import { groupBy, unique } from '#core/collections';
import { earliest } from '#core/time';
import { eventProblem } from '#features/events/domain';
import { eventsTopic } from '#features/events/server';
import type { Door, Knock } from '#features/marks/server';
import { methodProblem } from '#features/methods/domain';
import { checkDocument, type DocumentSettings, isComplete, mergeDetails } from '#features/participants/domain';
import {
  detailColumns,
  documentSettingsAt,
  fingerprintOf,
  newParticipant,
  type ParticipantRow,
  participantsByFingerprint,
  saveParticipants,
} from '#features/participants/server';
import { programmeProblem } from '#features/programmes/domain';
import { type HeldPass, passesByIds } from '#features/programmes/server';
import type { Context } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import { openVault, type Vault } from '#platform/server/vault';
import { type DoorSitting, doorProblem, objectionsTo, type Remark, visitorHash } from '../domain';
import { doorsByIds } from './sittings';

type AdmissionRow = Tables['admissions'];

/** Read in a few queries for any number of scans, under the write lock, and kept up as they are accepted. */
interface Facts {
  now: string;
  vault: Vault;
  sittings: Map<string, DoorSitting>;
  /** As `actorId sessionId`. */
  reached: Set<string>;
  settings: Map<string, DocumentSettings>;
  participants: Map<string | null, ParticipantRow>;
  passes: Map<string, HeldPass>;
  /** The admissions that count, by `sessionId participantId`. */
  inside: Map<string, AdmissionRow>;
}

/** Someone may give their consent at one door and withhold it at another, and is still one person. */
export function fingerprintsOf(
  vault: Vault,
  { actor, admission: { visitor } }: Knock,
  eventId = '',
): [lasting: string, passing: string] {
  return [fingerprintOf(vault, actor.site.id, visitor), fingerprintOf(vault, eventId, visitor)];
}

async function gatherDoors(
  context: Context,
  knocks: readonly Knock[],
): Promise<Pick<Facts, 'sittings' | 'reached' | 'settings'>> {
  const doors = { sittings: new Map(), reached: new Set<string>(), settings: new Map() };

  for (const own of groupBy(knocks, ({ actor }) => actor.id).values()) {
    const { actor } = own[0] as Knock;
    if (!doors.settings.has(actor.site.id))
      doors.settings.set(actor.site.id, await documentSettingsAt(context, actor.site.id));

    for (const sitting of await doorsByIds(context, actor, unique(own.map(({ admission }) => admission.sessionId)))) {
      doors.sittings.set(sitting.id, sitting);
      doors.reached.add(`${actor.id} ${sitting.id}`);
    }
  }

  return doors;
}

async function gatherFacts(context: Context, knocks: readonly Knock[]): Promise<Facts> {
  const [vault, doors] = [await openVault(context), await gatherDoors(context, knocks)];
  const fingerprints = knocks.flatMap((knock) =>
    fingerprintsOf(vault, knock, doors.sittings.get(knock.admission.sessionId)?.eventId),
  );
  const participants = await participantsByFingerprint(context, unique(fingerprints));
  const known = [...participants.values()];
  const theirs = await inBatches(
    known.map(({ id }) => id),
    (ids) => context.db.selectFrom('admissions').selectAll().where('participantId', 'in', ids).execute(),
  );

  return {
    ...{ ...doors, now: context.now(), vault, participants },
    passes: await passesByIds(
      context,
      known.flatMap(({ id, type }) => (type === 'pass' ? id : [])),
    ),
    inside: new Map(theirs.flatMap((row) => (row.counts ? [[`${row.sessionId} ${row.participantId}`, row]] : []))),
  };
}

/** The participant as they will be stored, and their earlier admission to this sitting. */
function identify(knock: Knock, eventId: string, facts: Facts): { row: ParticipantRow; earlier?: AdmissionRow } {
  const { actor, admission } = knock;
  const { visitor, sessionId, hasConsent } = admission;
  const [lasting, passing] = fingerprintsOf(facts.vault, knock, eventId).map((fingerprint) =>
    facts.participants.get(fingerprint),
  );
  const isIn = (row?: ParticipantRow): AdmissionRow | undefined => facts.inside.get(`${sessionId} ${row?.id}`);

  if (visitor.type === 'pass' && lasting?.siteId !== actor.site.id) throw programmeProblem('programme-pass-unknown');

  const found =
    [lasting, passing].find(isIn) ??
    (hasConsent ? lasting : passing) ??
    newParticipant(facts.vault, actor.site.id, visitor, facts.now, hasConsent ? undefined : eventId);
  const row = { ...found, lastSeenAt: facts.now };

  if (hasConsent && row.encryptedNumber && visitor.type !== 'pass') {
    Object.assign(row, detailColumns(row, visitor.details), {
      consentedAt: earliest(admission.at, facts.now),
      consentText: visitor.consentText,
    });
    row.lookupDueAt = isComplete(row) ? null : facts.now;
  }

  return { row, earlier: isIn(row) };
}

/** Throws why someone who is still outside stays there. What has happened is only remarked on. */
function weigh({ actor, admission }: Knock, row: ParticipantRow, facts: Facts, hasHappened: boolean): Remark[] {
  const { visitor, sessionId, at, overrides } = admission;
  const { types } = facts.settings.get(actor.site.id) as DocumentSettings;
  const pass = facts.passes.get(row.id);
  const arrival = {
    document: visitor,
    details: mergeDetails(row, visitor.details),
    at: hasHappened ? earliest(at, facts.now) : facts.now,
    programmeId: pass?.programmeId,
  };
  const objections = objectionsTo(arrival, facts.sittings.get(sessionId) as DoorSitting, {
    types,
    zone: actor.site.zone,
  });
  const standing = objections.find((one) => !overrides.includes(one));

  if (!hasHappened && pass?.blocked) throw programmeProblem('programme-pass-blocked');
  if (!hasHappened && standing) throw doorProblem(`door-${standing}`);

  const doubts = { 'check-digit': checkDocument(visitor, types) === 'doubtful', blocked: pass?.blocked === 1 };

  return [...objections, ...(['check-digit', 'blocked'] as const).filter((doubt) => doubts[doubt])];
}

export async function openDoor(context: Context, knocks: readonly Knock[]): Promise<Door> {
  const { db } = context;
  const facts = await gatherFacts(context, knocks);
  const [seen, added, displaced]: [ParticipantRow[], AdmissionRow[], string[]] = [[], [], []];

  return {
    judge(knock, hasHappened) {
      const { id, sessionId, visitor, evidenceHash, hasConsent, method, supersedes } = knock.admission;
      const sitting = facts.sittings.get(sessionId);
      if (!sitting || !facts.reached.has(`${knock.actor.id} ${sessionId}`))
        throw eventProblem('public-event-not-found');

      const isSound =
        evidenceHash === visitorHash(visitor) &&
        hasConsent === Boolean(visitor.consentText) &&
        (method === 'pass') === (visitor.type === 'pass');
      if (!isSound || supersedes.length > 0) throw methodProblem('evidence-invalid');

      const { row, earlier } = identify(knock, sitting.eventId, facts);
      if (earlier && !hasHappened) throw doorProblem('already-in', { at: earlier.at });

      const remarks = weigh(knock, row, facts, hasHappened).filter((remark) => !earlier || remark !== 'full');
      const at = earliest(knock.admission.at, facts.now);
      const admitted: AdmissionRow = {
        id,
        sessionId,
        at,
        participantId: row.id,
        salt: row.encryptedNumber && visitor.salt,
        counts: 0,
      };

      if (!earlier) sitting.admitted++;
      if (!earlier || `${at} ${id}` < `${earlier.at} ${earlier.id}`) {
        if (earlier) displaced.push(Object.assign(earlier, { counts: 0 }).id);
        facts.inside.set(`${sessionId} ${row.id}`, Object.assign(admitted, { counts: 1 as const }));
      }

      facts.participants.set(row.fingerprint, row);
      seen.push(row);
      added.push(admitted);

      return remarks;
    },

    async save() {
      await saveParticipants(context, seen);
      await inBatches(displaced, (ids) =>
        db.updateTable('admissions').set({ counts: 0 }).where('id', 'in', ids).execute(),
      );
      await insertAll(db, 'admissions', added);

      for (const { id, admitted } of facts.sittings.values()) {
        if (added.some(({ sessionId }) => sessionId === id))
          await db.updateTable('sittings').set({ admitted }).where('sessionId', '=', id).execute();
      }

      for (const { siteId } of seen) context.live.announce(eventsTopic(siteId));
    },
  };
}
