import type { Actor } from '#core/actor';
import { derivedId } from '#core/hash';
import type { Skipped } from '#features/guide/domain';
import { changeGuide, holdPicture, removeEntry, requireRoom, saveEntry } from '#features/guide/server';
import type { Context } from '#platform/server/context';
import { inBatches, upsert } from '#platform/server/database';
import { type CampusMap, MAP_LIMITS, type PlaceDetails, type Tiles } from '../domain';
import { readGeoJson } from './read-geojson';

export async function readMap({ db }: Context, actor: Actor): Promise<CampusMap> {
  const rows = await db.selectFrom('places').selectAll().where('siteId', '=', actor.site.id).orderBy('name').execute();
  const tiles = await db.selectFrom('mapTiles').selectAll().where('siteId', '=', actor.site.id).executeTakeFirst();

  return {
    places: rows.map((row) => ({ ...row, shape: JSON.parse(row.shape) })),
    tiles: tiles ?? { url: '', attribution: '' },
  };
}

export function savePlace(context: Context, actor: Actor, id: string, details: PlaceDetails): Promise<void> {
  return changeGuide(context, actor, 'places', async (context) => {
    await saveEntry(context, actor, 'places', { ...details, id, shape: JSON.stringify(details.shape) });
    await holdPicture(context, actor, id, details.pictureId);
    await requireRoom(context, actor, 'places', MAP_LIMITS.places);
  });
}

export function removePlace(context: Context, actor: Actor, id: string): Promise<void> {
  return changeGuide(context, actor, 'places', async (context) => {
    await removeEntry(context, actor, 'places', id);
    await holdPicture(context, actor, id, null);
  });
}

export async function importPlaces(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  dryRun?: boolean,
): Promise<{ places: number; skipped: Skipped }> {
  const { places, skipped } = readGeoJson(file);
  const siteId = actor.site.id;
  const rows = places.map(({ key, shape, ...place }) => ({
    ...place,
    id: derivedId('place', siteId, key),
    siteId,
    shape: JSON.stringify(shape),
  }));

  async function write(context: Context): Promise<void> {
    await inBatches(rows, (batch) =>
      context.db
        .insertInto('places')
        .values(batch)
        .onConflict((conflict) => conflict.column('id').doUpdateSet(({ ref }) => ({ shape: ref('excluded.shape') })))
        .execute(),
    );
    await requireRoom(context, actor, 'places', MAP_LIMITS.places);
  }

  await changeGuide(context, actor, 'places', write, dryRun);

  return { places: rows.length, skipped };
}

export function saveTiles(context: Context, actor: Actor, tiles: Tiles): Promise<void> {
  return changeGuide(context, actor, 'places', async ({ db }) => {
    await upsert(db, 'mapTiles', 'siteId', { ...tiles, siteId: actor.site.id });
  });
}
