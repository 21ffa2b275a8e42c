import { type Expression, type SqlBool, sql } from 'kysely';
import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { daysAfter, type Instant } from '#core/time';
import { confirmGraveStep } from '#features/accounts/server';
import { type Context, transaction } from '#platform/server/context';
import { emptyJournal } from '#platform/server/database';
import { openVault } from '#platform/server/vault';
import { type IdDocument, NO_DETAILS, type Participant, participantProblem } from '../domain';
import { fingerprintOf, participantsByFingerprint, toParticipant } from './store';

/** For as long as a device that was offline may still deliver a second scan of them. */
const UNCONSENTING_DAYS = 35;

export async function findParticipant(context: Context, actor: Actor, document: IdDocument): Promise<Participant> {
  requireRole(actor, ADMINISTRATORS);

  const vault = await openVault(context);
  const [row] = (await participantsByFingerprint(context, [fingerprintOf(vault, actor.site.id, document)])).values();
  if (!row || row.type === 'pass') throw participantProblem('participant-not-found');

  return toParticipant(vault, row);
}

/** Their admissions go on counting. Without their salts, no number can be tested against the ledger. */
function forget(
  context: Context,
  siteId: string,
  whom: Expression<SqlBool>,
  how: 'anonymise' | 'erase',
): Promise<number> {
  return transaction(context, async ({ db }) => {
    const ids = db
      .selectFrom('participants')
      .select('id')
      .where('siteId', '=', siteId)
      .where('type', '!=', 'pass')
      .where(whom);
    const kept = how === 'erase' ? NO_DETAILS : { name: null, birthDate: sql<string>`substr(birth_date, 1, 4)` };

    await db.deleteFrom('certificates').where('participantId', 'in', ids).execute();
    await db.updateTable('admissions').set({ salt: null }).where('participantId', 'in', ids).execute();

    const { numUpdatedRows } = await db
      .updateTable('participants')
      .set({
        ...kept,
        fingerprint: null,
        encryptedNumber: null,
        searchText: '',
        lookupDueAt: null,
        consentedAt: null,
        consentText: null,
      })
      .where('id', 'in', ids)
      .executeTakeFirstOrThrow();

    return Number(numUpdatedRows);
  });
}

export async function forgetParticipant(
  context: Context,
  actor: Actor,
  id: string,
  { how, password }: { how: 'anonymise' | 'erase'; password?: string },
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await confirmGraveStep(context, actor, password);

  if ((await forget(context, actor.site.id, sql`id = ${id}`, how)) === 0)
    throw participantProblem('participant-not-found');
  await emptyJournal(context.db);
}

export async function anonymiseBefore(context: Context, siteId: string, before: Instant): Promise<void> {
  await forget(context, siteId, sql`fingerprint is not null and last_seen_at < ${before}`, 'anonymise');
}

export async function forgetUnconsenting(context: Context, { site }: Actor): Promise<void> {
  const before = daysAfter(context.now(), -UNCONSENTING_DAYS);

  await forget(
    context,
    site.id,
    sql`fingerprint is not null and consented_at is null and last_seen_at < ${before}`,
    'erase',
  );
}
