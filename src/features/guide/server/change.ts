import { type Kysely, sql } from 'kysely';
import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { derivedId } from '#core/hash';
import { holdFiles } from '#features/files/server';
import { type Context, newId, rehearse, transaction } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { type GuidePart, guideProblem } from '../domain';

interface Entry {
  id: string;
  siteId: string;
}

type EntryTable = { [Name in keyof Tables]: Tables[Name] extends Entry ? Name : never }[keyof Tables];

export const guideTopic = (siteId: string): string => `guide/${siteId}`;
export const plannerTopic = (personId: string): string => `planner/${personId}`;

const entries = ({ db }: Context): Kysely<Record<string, Entry>> => db as unknown as Kysely<Record<string, Entry>>;

/** Every change to the guide goes through here, so that devices and open screens hear of it. */
export function changeGuide<Result>(
  context: Context,
  actor: Actor,
  part: GuidePart,
  work: (context: Context) => Promise<Result>,
  isDryRun = false,
): Promise<Result> {
  requireRole(actor, ADMINISTRATORS);

  return (isDryRun ? rehearse : transaction)(context, async (context) => {
    const [result, version] = [await work(context), newId()];

    await upsert(context.db, 'guideVersions', ['siteId', 'part'], { siteId: actor.site.id, part, version });
    context.live.announce(guideTopic(actor.site.id));

    return result;
  });
}

/** After adding. Devices hold each list whole, which is why it has an end. */
export async function requireRoom(context: Context, actor: Actor, table: EntryTable, limit: number): Promise<void> {
  const beyond = await entries(context)
    .selectFrom(table as string)
    .select('id')
    .where('siteId', '=', actor.site.id)
    .limit(1)
    .offset(limit)
    .execute();
  if (beyond.length > 0) throw guideProblem('guide-full', { limit });
}

/** Adds it, or changes these columns. An id that another site has is not found. */
export async function saveEntry<Table extends EntryTable>(
  context: Context,
  actor: Actor,
  table: Table,
  columns: Partial<Tables[Table]> & { id: string },
): Promise<void> {
  const row = { ...columns, siteId: actor.site.id } as Entry;
  const saved = await entries(context)
    .insertInto(table as string)
    .values(row)
    .onConflict((conflict) =>
      conflict
        .column('id')
        .doUpdateSet(row)
        .where(sql.ref(`${table}.siteId`), '=', row.siteId),
    )
    .returning('id')
    .execute();

  if (saved.length === 0) throw guideProblem('entry-of-guide-not-found');
}

export async function removeEntry(context: Context, actor: Actor, table: EntryTable, id: string): Promise<void> {
  const removed = await entries(context)
    .deleteFrom(table as string)
    .where('id', '=', id)
    .where('siteId', '=', actor.site.id)
    .returning('id')
    .execute();

  if (removed.length === 0) throw guideProblem('entry-of-guide-not-found');
}

export function holdPicture(context: Context, actor: Actor, entryId: string, pictureId: string | null): Promise<void> {
  return holdFiles(context, actor, { kind: 'guide', id: derivedId('guide', entryId) }, pictureId ? [pictureId] : []);
}

export async function readVersions({ db }: Context, actor: Actor): Promise<Partial<Record<GuidePart, string>>> {
  const rows = await db.selectFrom('guideVersions').selectAll().where('siteId', '=', actor.site.id).execute();

  return Object.fromEntries(rows.map(({ part, version }) => [part, version]));
}
