import { Readable } from 'node:stream';
import { type Actor, isAdministrator } from '#core/actor';
import { Problem } from '#core/problem';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { Content } from '#platform/server/routes';
import { fileProblem, partCount, type StoredFile } from '../domain';
import type { HolderKind } from './tables';

type Upload = Tables['uploads'];

/** Each throws a problem unless the actor may see the thing with this id. */
export type FileReaders = Record<HolderKind, (context: Context, actor: Actor, id: string) => Promise<unknown>>;

export const partIdOf = (id: string, part: number): string => `${id}.${part}`;

export function partIdsOf({ id, size }: StoredFile): string[] {
  return Array.from({ length: partCount(size) }, (_, part) => partIdOf(id, part));
}

/** As much as has arrived. */
export async function* contentOf({ files }: Context, file: Upload): AsyncGenerator<Buffer> {
  for (const id of partIdsOf(file).slice(0, file.partsReceived)) yield await files.read(id);
}

async function uploadAtSite({ db }: Context, actor: Actor, id: string): Promise<Upload> {
  const row = await db.selectFrom('uploads').selectAll().where('id', '=', id).executeTakeFirst();
  if (row?.siteId !== actor.site.id) throw fileProblem('file-not-found');

  return row;
}

function requireWhole(row: Upload): Upload {
  if (row.partsReceived < partCount(row.size)) throw fileProblem('file-unfinished', { name: row.name });

  return row;
}

export async function ownUpload(context: Context, actor: Actor, id: string): Promise<Upload> {
  const row = await uploadAtSite(context, actor, id);
  if (row.personId !== actor.id) throw fileProblem('file-not-found');

  return row;
}

/** A whole file that is the actor's own and new, or that this holder has or had. Naming any other would give it away. */
export async function usableFile(context: Context, actor: Actor, id: string, holderId?: string): Promise<Upload> {
  const row = await uploadAtSite(context, actor, id);
  if (row.holderId ? row.holderId !== holderId : row.personId !== actor.id) throw fileProblem('file-not-found');

  return requireWhole(row);
}

/** Always as bytes to save, whatever it is, so that no browser shows or runs it in the app's origin. */
export async function downloadFile(context: Context, actor: Actor, id: string, readers: FileReaders): Promise<Content> {
  const row = await uploadAtSite(context, actor, id);

  if (row.personId !== actor.id && !(row.isEvidence && isAdministrator(actor))) {
    if (!row.holderKind || !row.holderId || row.looseSince) throw fileProblem('file-not-found');

    await readers[row.holderKind](context, actor, row.holderId).catch((error) => {
      throw error instanceof Problem && error.status < 500 ? fileProblem('file-not-found') : error;
    });
  }

  return {
    body: Readable.from(contentOf(context, requireWhole(row)), { objectMode: false }),
    contentType: 'application/octet-stream',
    fileName: row.name,
    bytes: row.size,
  };
}
