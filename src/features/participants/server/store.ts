import { byId } from '#core/collections';
import { fold } from '#core/text';
import type { Instant } from '#core/time';
import { type Context, newId } from '#platform/server/context';
import { inBatches, type Tables } from '#platform/server/database';
import type { Vault } from '#platform/server/vault';
import { type Details, type IdDocument, mergeDetails, NO_DETAILS, type Participant } from '../domain';

// Reads and writes for commands that have already checked the actor's rights.

export type ParticipantRow = Tables['participants'];

/** `scope` is the site, or for someone who gave no consent the one event. A pass says by itself where it belongs. */
export function fingerprintOf(vault: Vault, scope: string, { type, number }: IdDocument): string {
  return vault.fingerprint([type === 'pass' ? '' : scope, type, number].join(' '));
}

export function detailColumns(...sources: (Details | null | undefined)[]): Details & { searchText: string } {
  const details = mergeDetails(...sources);

  return { ...details, searchText: fold(details.name ?? '') };
}

/** With a `eventId`, the number is not kept. */
export function newParticipant(
  vault: Vault,
  siteId: string,
  document: IdDocument,
  now: Instant,
  eventId?: string,
): ParticipantRow {
  const id = newId();

  return {
    ...{ id, siteId, type: document.type, ...detailColumns(NO_DETAILS), lastSeenAt: now },
    ...{ consentedAt: null, consentText: null, lookupDueAt: null },
    fingerprint: fingerprintOf(vault, eventId ?? siteId, document),
    encryptedNumber: eventId ? null : vault.encrypt(document.number, id),
  };
}

export function numberOf(
  vault: Vault,
  { id, encryptedNumber }: Pick<ParticipantRow, 'id' | 'encryptedNumber'>,
): string | null {
  return encryptedNumber && vault.decrypt(encryptedNumber, id);
}

/** A pass's number signs its holder in, so it is never shown. */
export function toParticipant(vault: Vault, row: ParticipantRow): Participant {
  const { id, type, consentedAt, consentText } = row;

  return {
    id,
    type,
    consentedAt,
    consentText,
    ...mergeDetails(row),
    number: type === 'pass' ? null : numberOf(vault, row),
  };
}

export async function participantsByFingerprint(
  { db }: Context,
  fingerprints: readonly string[],
): Promise<Map<string | null, ParticipantRow>> {
  const rows = await inBatches(fingerprints, (batch) =>
    db.selectFrom('participants').selectAll().where('fingerprint', 'in', batch).execute(),
  );

  return new Map(rows.map((row) => [row.fingerprint, row]));
}

export async function saveParticipants({ db }: Context, rows: readonly ParticipantRow[]): Promise<void> {
  const changing = [
    'name',
    'sex',
    'birthDate',
    'category',
    'searchText',
    'consentedAt',
    'consentText',
    'lookupDueAt',
    'lastSeenAt',
  ] as const;

  await inBatches([...byId(rows).values()], (batch) =>
    db
      .insertInto('participants')
      .values(batch)
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet(({ ref }) => Object.fromEntries(changing.map((column) => [column, ref(`excluded.${column}`)]))),
      )
      .execute(),
  );
}
