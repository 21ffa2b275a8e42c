import type { Actor } from '#core/actor';
import { addMinutes, wallClockAt } from '#core/time';
import { inEachLanguage, notifyAdministrators } from '#features/notifications/server';
import { settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';

const NEEDS_ATTENTION = { en: 'A connection needs attention', es: 'Una conexión necesita atención' };

export async function isConnected(context: Context, siteId: string): Promise<boolean> {
  return !(await settingsAt(context, siteId)).areasOff.includes('integrations');
}

/** For a failure that nobody was watching. */
export function tellOfFailure(context: Context, siteId: string, name: string, link: string): Promise<void> {
  return notifyAdministrators(context, siteId, {
    wording: inEachLanguage((language) => ({ title: NEEDS_ATTENTION[language], body: name })),
    link,
  });
}

/** Whether it is between two and six in the morning at the site, and tonight's run has yet to begin. */
export async function isNightlyDue(
  context: Context,
  { site }: Actor,
  kind: Tables['runs']['kind'],
  classId: string | null = null,
): Promise<boolean> {
  const { time } = wallClockAt(context.now(), site.zone);
  if (time < '02:00' || time >= '06:00' || !(await isConnected(context, site.id))) return false;

  const tonight = await context.db
    .selectFrom('runs')
    .select('id')
    .where((row) => row.and({ siteId: site.id, kind, classId, action: 'nightly' }))
    .where('startedAt', '>', addMinutes(context.now(), -12 * 60))
    .execute();

  return tonight.length === 0;
}
