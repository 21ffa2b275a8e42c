import { randomInt } from 'node:crypto';
import type { Actor } from '#core/actor';
import { byId } from '#core/collections';
import { fold } from '#core/text';
import { readCode } from '#core/typed-code';
import {
  fingerprintOf,
  newParticipant,
  numberOf,
  participantsByFingerprint,
  saveParticipants,
} from '#features/participants/server';
import { requireArea, settingsAt } from '#features/sites/server';
import { type Context, newCode, newId, transaction } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import { openVault } from '#platform/server/vault';
import { type Batch, type BatchDetails, newAlias, programmeProblem } from '../domain';
import { listProgrammes, requireProgramme } from './programmes';

export type HeldPass = Tables['passes'] & { school: string; programmeId: string; programme: string; siteId: string };

export async function passesByIds({ db }: Context, ids: readonly string[]): Promise<Map<string, HeldPass>> {
  const passes = db
    .selectFrom('passes')
    .innerJoin('passBatches', 'passBatches.id', 'batchId')
    .innerJoin('programmes', 'programmes.id', 'programmeId')
    .selectAll('passes')
    .select(['school', 'programmeId', 'programmes.name as programme', 'siteId']);

  return byId(await inBatches(ids, (batch) => passes.where('passes.id', 'in', batch).execute()));
}

/** Holding the code is all that signs a pupil in. Its 70 random bits are beyond guessing, so tries are not counted. */
export async function passByCode(context: Context, typed: string): Promise<HeldPass> {
  const number = readCode(typed);
  if (!number) throw programmeProblem('programme-pass-unknown');

  const fingerprint = fingerprintOf(await openVault(context), '', { type: 'pass', number });
  const ids = [...(await participantsByFingerprint(context, [fingerprint])).values()].map(({ id }) => id);
  const [pass] = (await passesByIds(context, ids)).values();
  if (!pass) throw programmeProblem('programme-pass-unknown');
  if (pass.blocked) throw programmeProblem('programme-pass-blocked');

  await requireArea(context, pass.siteId, 'events');

  return pass;
}

export async function batchesOf({ db }: Context, programmeId: string): Promise<Batch[]> {
  const ofProgramme = db.selectFrom('passBatches').where('programmeId', '=', programmeId);
  const passes = db.selectFrom('passes').where('batchId', 'in', ofProgramme.select('passBatches.id'));

  const batches = await ofProgramme.selectAll().orderBy('school').orderBy('firstSerial').execute();
  const blocked = await passes.select(['batchId', 'serial']).where('blocked', '=', 1).orderBy('serial').execute();
  const used = await passes
    .select(({ fn }) => ['batchId', fn.countAll().as('count')])
    .where(({ exists, selectFrom }) =>
      exists(selectFrom('admissions').select('id').whereRef('participantId', '=', 'passes.id')),
    )
    .groupBy('batchId')
    .execute();

  return batches.map((batch) => ({
    ...batch,
    used: Number(used.find(({ batchId }) => batchId === batch.id)?.count ?? 0),
    blocked: blocked.flatMap(({ batchId, serial }) => (batchId === batch.id ? serial : [])),
  }));
}

export function issuePasses(
  context: Context,
  actor: Actor,
  programmeId: string,
  details: BatchDetails,
): Promise<{ id: string }> {
  return transaction(context, async (context) => {
    const { db, now } = context;
    await requireProgramme(context, actor, programmeId, 'manage');

    const earlier = (await batchesOf(context, programmeId)).findLast(
      ({ school }) => fold(school) === fold(details.school),
    );
    const batch = {
      ...details,
      id: newId(),
      programmeId,
      school: earlier?.school ?? details.school,
      firstSerial: earlier ? earlier.firstSerial + earlier.size : 1,
    };

    const vault = await openVault(context);
    const participants = Array.from({ length: details.size }, () => ({
      ...newParticipant(vault, actor.site.id, { type: 'pass', number: newCode() }, now()),
      category: details.category || null,
    }));

    const { language } = await settingsAt(context, actor.site.id);
    const aliases = await db
      .selectFrom('passes')
      .innerJoin('passBatches', 'passBatches.id', 'batchId')
      .select('alias')
      .where('programmeId', '=', programmeId)
      .execute();
    const taken = new Set(aliases.map(({ alias }) => alias));
    const passes = participants.map(({ id }, place) => ({
      id,
      batchId: batch.id,
      serial: batch.firstSerial + place,
      alias: newAlias(language, taken, (limit) => randomInt(limit)),
      blocked: 0 as const,
    }));

    await db.insertInto('passBatches').values(batch).execute();
    await saveParticipants(context, participants);
    await insertAll(db, 'passes', passes);

    return { id: batch.id };
  });
}

/** With every serial in it. */
export async function managedBatch(
  context: Context,
  actor: Actor,
  id: string,
  serials: readonly number[],
): Promise<Tables['passBatches'] & { programme: string }> {
  const batch = await context.db.selectFrom('passBatches').selectAll().where('id', '=', id).executeTakeFirst();
  const programme = (await listProgrammes(context, actor)).find((one) => one.id === batch?.programmeId);
  if (!batch || !programme?.canManage) throw programmeProblem('batch-not-found');

  const [first, last] = [batch.firstSerial, batch.firstSerial + batch.size - 1];
  if (serials.some((serial) => serial < first || serial > last))
    throw programmeProblem('serial-outside-batch', { first, last });

  return { ...batch, programme: programme.name };
}

export function blockPasses(
  context: Context,
  actor: Actor,
  batchId: string,
  serials: readonly number[],
): Promise<void> {
  return transaction(context, async (context) => {
    const ofBatch = context.db.updateTable('passes').where('batchId', '=', batchId);

    await managedBatch(context, actor, batchId, serials);
    await ofBatch.set({ blocked: 0 }).execute();
    await inBatches(serials, (some) => ofBatch.set({ blocked: 1 }).where('serial', 'in', some).execute());
  });
}

/** For a caller who has checked the actor's rights. */
export async function codesOf(
  context: Context,
  batchId: string,
): Promise<{ serial: number; alias: string; code: string }[]> {
  const vault = await openVault(context);
  const rows = await context.db
    .selectFrom('passes')
    .innerJoin('participants', 'participants.id', 'passes.id')
    .select(['passes.id', 'serial', 'alias', 'encryptedNumber'])
    .where('batchId', '=', batchId)
    .orderBy('serial')
    .execute();

  return rows.map((row) => ({ serial: row.serial, alias: row.alias, code: numberOf(vault, row) ?? '' }));
}
