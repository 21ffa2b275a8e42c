import { setImmediate } from 'node:timers/promises';
import { compareText, groupBy } from '#core/collections';
import { Problem } from '#core/problem';
import { earliest } from '#core/time';
import type { Admission } from '#features/marks/domain';
import { numberOf } from '#features/participants/server';
import { type Context, transaction } from '#platform/server/context';
import { openVault, type Vault } from '#platform/server/vault';
import { doorProblem, visitorHash } from '../domain';

async function faultsOfSitting({ db }: Context, vault: Vault | undefined, sessionId: string): Promise<Problem[]> {
  const rows = await db
    .selectFrom('entries')
    .leftJoin('admissions', 'admissions.id', 'entries.id')
    .leftJoin('participants', 'participants.id', 'participantId')
    .select([
      'entries.id',
      'kind',
      'position',
      'statement',
      'receivedAt',
      'admissions.sessionId',
      'participantId',
      'at',
      'salt',
      'counts',
      'type',
      'encryptedNumber',
    ])
    .where('entries.sessionId', '=', sessionId)
    .execute();

  const entries = rows.map((row) => ({ ...row, said: JSON.parse(row.statement) as Admission }));
  const withdrawn = new Set(entries.flatMap(({ said }) => said.supersedes));
  const admissions = entries
    .filter(({ kind }) => kind === 'admission')
    .sort((a, b) => compareText(`${a.at} ${a.id}`, `${b.at} ${b.id}`));
  const standing = groupBy(
    admissions.filter(({ id }) => !withdrawn.has(id)),
    ({ participantId }) => participantId,
  );

  function isRight(row: (typeof admissions)[number]): boolean {
    const { id, said, participantId, encryptedNumber, salt, type } = row;
    const counts = Number(standing.get(participantId)?.[0]?.id === id);
    if (
      !participantId ||
      !type ||
      row.sessionId !== sessionId ||
      row.counts !== counts ||
      row.at !== earliest(said.at, row.receivedAt)
    )
      return false;
    if (!encryptedNumber || !vault) return true;

    return (
      said.evidenceHash ===
      visitorHash({ type, salt: salt ?? '', number: numberOf(vault, { id: participantId, encryptedNumber }) ?? '' })
    );
  }

  const faults = admissions
    .filter((row) => !isRight(row))
    .map(({ position }) => doorProblem('admission-differs', { position }));
  const shown = await db
    .selectFrom('sittings')
    .innerJoin('events', 'events.id', 'eventId')
    .select(['name', 'admitted'])
    .where('sessionId', '=', sessionId)
    .executeTakeFirstOrThrow();

  return shown.admitted === standing.size
    ? faults
    : [...faults, doorProblem('head-count-differs', { ...shown, counted: standing.size })];
}

/** Compares who counts as admitted with the ledger. Without the secret to their key, numbers are not compared. */
export async function checkAdmissions(
  context: Context,
  siteId: string,
  onFault: (fault: Problem) => void,
): Promise<void> {
  const sittings = await context.db
    .selectFrom('sittings')
    .innerJoin('events', 'events.id', 'eventId')
    .select('sessionId')
    .where('siteId', '=', siteId)
    .execute();
  const hasNumbers = await context.db
    .selectFrom('participants')
    .select('id')
    .where('encryptedNumber', 'is not', null)
    .limit(1)
    .executeTakeFirst();
  const vault =
    hasNumbers &&
    (await openVault(context).catch((error) => (error instanceof Problem ? undefined : Promise.reject(error))));

  for (const { sessionId } of sittings) {
    await setImmediate();
    if ((await faultsOfSitting(context, vault, sessionId)).length === 0) continue;

    // Someone may have come in between two reads.
    for (const fault of await transaction(context, (context) => faultsOfSitting(context, vault, sessionId)))
      onFault(fault);
  }
}
