import { type Actor, DOORKEEPERS, requireRole } from '#core/actor';
import type { Admission, Verdict } from '#features/marks/domain';
import { recordEntries } from '#features/marks/server';
import { checkDocument, mergeDetails } from '#features/participants/domain';
import { lookUpAtDoor, participantsByFingerprint } from '#features/participants/server';
import type { Context } from '#platform/server/context';
import { openVault } from '#platform/server/vault';
import { type DoorAnswer, type DoorSitting, isDoorOpen, type Remark } from '../domain';
import { fingerprintsOf, openDoor } from './gate';
import { doorsByIds } from './sittings';

/** Before the write lock is taken. Nobody is looked up who withheld their consent, or from a door that isn't open. */
async function withDetails(
  context: Context,
  actor: Actor,
  admission: Admission,
  sitting: DoorSitting,
  passing: string,
): Promise<Admission> {
  const { visitor, hasConsent } = admission;
  if (!hasConsent || checkDocument(visitor, [visitor.type]) === 'invalid' || !isDoorOpen(sitting, context.now()))
    return admission;
  if ((await participantsByFingerprint(context, [passing])).size > 0) return admission;

  const found = await lookUpAtDoor(context, actor.site.id, visitor);

  return found ? { ...admission, visitor: { ...visitor, details: mergeDetails(visitor.details, found) } } : admission;
}

export async function admit(context: Context, actor: Actor, admission: Admission): Promise<DoorAnswer> {
  requireRole(actor, DOORKEEPERS);

  const [sitting] = await doorsByIds(context, actor, [admission.sessionId]);
  const fingerprints = fingerprintsOf(await openVault(context), { actor, admission }, sitting?.eventId);
  const asked = sitting ? await withDetails(context, actor, admission, sitting, fingerprints[1]) : admission;
  const [verdict] = (await recordEntries(context, actor, [asked], openDoor)) as [Verdict];
  if (verdict.outcome === 'refused' && verdict.code !== 'already-in') return { verdict, name: null, remarks: [] };

  // Given the sitting in the query, SQLite reads all of its admissions instead of looking up the person's.
  const theirs = await context.db
    .selectFrom('participants')
    .innerJoin('admissions', 'participantId', 'participants.id')
    .innerJoin('entries', 'entries.id', 'admissions.id')
    .leftJoin('passes', 'passes.id', 'participants.id')
    .select(['entries.id', 'admissions.sessionId', 'name', 'alias', 'flags'])
    .where('fingerprint', 'in', fingerprints)

    .execute();
  const rows = theirs.filter(({ sessionId }) => sessionId === admission.sessionId);
  const flags = rows.find(({ id }) => id === admission.id)?.flags;

  return {
    verdict,
    name: rows[0]?.alias ?? rows[0]?.name ?? null,
    remarks: flags ? (flags.split(' ') as Remark[]) : [],
  };
}
