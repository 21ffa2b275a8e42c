import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { AREAS, type Area } from '#core/areas';
import { pictureType } from '#core/picture';
import type { SiteSettings } from '#core/viewer';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import type { Content, Route } from '#platform/server/routes';
import { type SiteChoices, siteProblem } from '../domain';
import { publicSite } from './installation';

export async function settingsAt({ db }: Context, siteId: string): Promise<SiteSettings> {
  const { areasOff, showsFirstSteps, ...row } = await db
    .selectFrom('sites')
    .select(['language', 'logoId', 'purpose', 'areasOff', 'showsFirstSteps'])
    .where('id', '=', siteId)
    .executeTakeFirstOrThrow();

  return {
    ...row,
    showsFirstSteps: showsFirstSteps === 1,
    areasOff: AREAS.filter((area) => areasOff.split(' ').includes(area)),
  };
}

export async function readFront(context: Context, wanted?: string): Promise<SiteSettings & { name: string }> {
  const { id, name } = await publicSite(context, wanted);

  return { name, ...(await settingsAt(context, id)) };
}

export async function saveSettings(
  { db }: Context,
  actor: Actor,
  { language, purpose, areasOff }: SiteChoices,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  await db
    .updateTable('sites')
    .set({ language, purpose, areasOff: areasOff.join(' ') })
    .where('id', '=', actor.site.id)
    .execute();
}

export async function showFirstSteps({ db }: Context, actor: Actor, isShown: boolean): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  await db
    .updateTable('sites')
    .set({ showsFirstSteps: bit(isShown) })
    .where('id', '=', actor.site.id)
    .execute();
}

/** Without bytes, it removes the logo. */
export async function setLogo(context: Context, actor: Actor, bytes?: Buffer): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  if (bytes && !pictureType(bytes)) throw siteProblem('not-a-logo');

  const logoId = newId();
  if (bytes) await context.files.save(logoId, bytes);

  const old = await transaction(context, async (context) => {
    const before = await settingsAt(context, actor.site.id);
    await context.db
      .updateTable('sites')
      .set({ logoId: bytes ? logoId : null })
      .where('id', '=', actor.site.id)
      .execute();

    return before.logoId;
  });

  if (old) await context.files.remove(old);
}

export async function readLogo({ db, files }: Context, logoId: string): Promise<Content> {
  const site = await db.selectFrom('sites').select('id').where('logoId', '=', logoId).executeTakeFirst();
  if (!site) throw siteProblem('logo-not-found');

  const body = await files.read(logoId);

  return { body, contentType: pictureType(body) ?? '', cacheControl: 'public, max-age=31536000, immutable' };
}

export async function requireArea(context: Context, siteId: string, area: Area): Promise<void> {
  if ((await settingsAt(context, siteId)).areasOff.includes(area)) throw siteProblem('area-off');
}

/** Refuses the route where its contract's area is switched off. */
export function withinArea(route: Route): Route {
  const { area } = route.contract;
  if (!area) return route;

  return {
    ...route,
    async handle(call) {
      if (call.actor) await requireArea(call.context, call.actor.site.id, area);

      return route.handle(call);
    },
  };
}
