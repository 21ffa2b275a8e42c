import type { Actor } from '#core/actor';
import { unique } from '#core/collections';
import { listedIn } from '#core/text';
import { changeGuide } from '#features/guide/server';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { DEFAULT_OPTIONS, type Help, type HelpPage, type Options } from '../domain';

export async function readHelp({ db }: Context, actor: Actor): Promise<Omit<Help, 'version'>> {
  const pages = await db
    .selectFrom('helpPages')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .where('text', '!=', '')
    .execute();
  const row = await db.selectFrom('helpOptions').selectAll().where('siteId', '=', actor.site.id).executeTakeFirst();
  const options = row && {
    ...row,
    colours: listedIn(row.colours),
    backgrounds: listedIn(row.backgrounds),
    reminderMinutes: listedIn(row.reminderMinutes).map(Number),
  };

  return { pages, options: (options as Options | undefined) ?? DEFAULT_OPTIONS };
}

export function saveHelpPage(context: Context, actor: Actor, page: HelpPage): Promise<void> {
  return changeGuide(context, actor, 'help', async ({ db }) => {
    await upsert(db, 'helpPages', ['siteId', 'name', 'language'], { ...page, siteId: actor.site.id });
  });
}

export function saveOptions(
  context: Context,
  actor: Actor,
  { colours, backgrounds, reminderMinutes, contactAddress }: Options,
): Promise<void> {
  const row = {
    colours: unique(colours).join(' '),
    backgrounds: unique(backgrounds).join(' '),
    reminderMinutes: unique(reminderMinutes).join(' '),
    contactAddress,
  };

  return changeGuide(context, actor, 'help', async ({ db }) => {
    await upsert(db, 'helpOptions', 'siteId', { ...row, siteId: actor.site.id });
  });
}
