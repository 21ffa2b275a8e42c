import type { Actor } from '#core/actor';
import { changeGuide, removeEntry, requireRoom, saveEntry } from '#features/guide/server';
import { publicSite, settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Listing, ListingDetails } from '../domain';

const MOST_LISTINGS = 2000;

export async function listingsAt({ db }: Context, siteId: string, kind?: Listing['kind']): Promise<Listing[]> {
  const rows = await db
    .selectFrom('listings')
    .selectAll()
    .where((row) => row.and({ siteId, kind }))
    .orderBy('name')
    .execute();

  return rows.map((row) => ({ ...row, phone: row.number, email: row.mailbox }));
}

export async function emergencyNumbers(context: Context, site?: string): Promise<Listing[]> {
  const { id } = await publicSite(context, site);

  return (await settingsAt(context, id)).areasOff.includes('campus') ? [] : listingsAt(context, id, 'emergency');
}

export function saveListing(
  context: Context,
  actor: Actor,
  id: string,
  { phone, email, ...details }: ListingDetails,
): Promise<void> {
  return changeGuide(context, actor, 'listings', async (context) => {
    await saveEntry(context, actor, 'listings', { ...details, id, number: phone, mailbox: email });
    await requireRoom(context, actor, 'listings', MOST_LISTINGS);
  });
}

export function removeListing(context: Context, actor: Actor, id: string): Promise<void> {
  return changeGuide(context, actor, 'listings', (context) => removeEntry(context, actor, 'listings', id));
}
