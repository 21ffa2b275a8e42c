import type { Actor } from '#core/actor';
import { fromBase64Url } from '#core/base64';
import { daysAfter } from '#core/time';
import { managesClass } from '#features/classes/server';
import type { Position } from '#features/methods/domain';
import { positionColumns, positionIn } from '#features/methods/server';
import type { Context } from '#platform/server/context';
import { inBatches, insertAll } from '#platform/server/database';
import type { Content } from '#platform/server/routes';
import { type Evidence, markProblem } from '../domain';

export interface KeptEvidence extends Evidence {
  entryId: string;
  /** How far the person was from the room, or from the teacher. */
  metres?: number;
  photoDays?: number;
}

/** A sender picks their entry's id, and must not thereby pick another file's. */
export const photoFileOf = (entryId: string): string => `check-in-${entryId}`;

export async function keepEvidence(context: Context, all: readonly KeptEvidence[]): Promise<void> {
  for (const { entryId, photo } of all) if (photo) await context.files.save(photoFileOf(entryId), fromBase64Url(photo));

  const rows = all.map(({ entryId, salt, ticket, pass, card, position, metres, photo, photoDays = 0 }) => ({
    ...{ entryId, salt, ticket: ticket ?? null, pass: pass ?? null, card: card ?? null, metres: metres ?? null },
    ...positionColumns(position),
    photoUntil: photo ? daysAfter(context.now(), photoDays) : null,
  }));
  await insertAll(context.db, 'evidence', rows);
}

export async function positionsOf(
  context: Context,
  entryIds: readonly string[],
): Promise<Map<string, Position | null>> {
  const rows = await inBatches(entryIds, (batch) =>
    context.db.selectFrom('evidence').selectAll().where('entryId', 'in', batch).execute(),
  );

  return new Map(rows.map((row) => [row.entryId, positionIn(row)]));
}

export async function readEvidencePhoto(context: Context, actor: Actor, entryId: string): Promise<Content> {
  const row = await context.db
    .selectFrom('evidence')
    .innerJoin('entries', 'entries.id', 'entryId')
    .select('classId')
    .where('entryId', '=', entryId)
    .where('photoUntil', '>', context.now())
    .executeTakeFirst();
  if (!row?.classId || !(await managesClass(context, actor, row.classId))) throw markProblem('evidence-not-found');

  return { body: await context.files.read(photoFileOf(entryId)), contentType: 'image/jpeg' };
}

/** The ledger keeps only a salted hash of each, so nothing there changes. */
export async function deleteExpiredPhotos(context: Context): Promise<void> {
  const expired = await context.db
    .selectFrom('evidence')
    .select('entryId')
    .where('photoUntil', '<=', context.now())
    .execute();

  for (const { entryId } of expired) {
    await context.files.remove(photoFileOf(entryId));
    await context.db.deleteFrom('evidence').where('entryId', '=', entryId).execute();
  }
}
