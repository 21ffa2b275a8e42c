import { setImmediate } from 'node:timers/promises';
import type { SelectQueryBuilder } from 'kysely';
import { type Context, transaction } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { logSize } from './log';

const PAGE_SIZE = 1000;

/** A query for one page of entries, with nothing selected yet. */
export type NewEntries = SelectQueryBuilder<Tables, 'entries', object>;

interface Follower {
  siteId: string;
  name: string;
  signal?: AbortSignal;
}

async function cursorOf({ db }: Context, { siteId, name }: Follower): Promise<number> {
  const own = db
    .selectFrom('ledgerCursors')
    .select('position')
    .where((row) => row.and({ siteId, name }));

  return (await own.executeTakeFirst())?.position ?? 0;
}

/** Hands over each entry exactly once, in a transaction. So what follows from a mark costs its sender nothing. */
export async function followLog(
  context: Context,
  follower: Follower,
  take: (context: Context, entries: NewEntries) => Promise<void>,
): Promise<void> {
  const { siteId, name, signal } = follower;
  const size = await logSize(context, siteId);

  while (!signal?.aborted && (await cursorOf(context, follower)) < size) {
    await transaction(context, async (context) => {
      const from = await cursorOf(context, follower);
      const position = Math.min(from + PAGE_SIZE, size);
      if (position <= from) return;

      await take(
        context,
        context.db
          .selectFrom('entries')
          .where('entries.siteId', '=', siteId)
          .where('entries.position', '>=', from)
          .where('entries.position', '<', position),
      );
      await upsert(context.db, 'ledgerCursors', ['siteId', 'name'], { siteId, name, position });
    });
    await setImmediate();
  }
}
