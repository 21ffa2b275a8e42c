import { type Actor, ADMINISTRATORS, requirePerson, requireRole } from '#core/actor';
import { LANGUAGES } from '#core/languages';
import { type Context, newId, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { type PrivacyNotice, type PrivacyStanding, privacyProblem } from '../domain';

async function currentVersion({ db }: Context, siteId: string): Promise<number | null> {
  const ofSite = db.selectFrom('privacyNotices').where('siteId', '=', siteId);

  return (await ofSite.select(({ fn }) => fn.max<number | null>('version').as('last')).executeTakeFirstOrThrow()).last;
}

export async function readNotice(context: Context, siteId: string, wanted?: number): Promise<PrivacyNotice | null> {
  const version = wanted ?? (await currentVersion(context, siteId)) ?? 0;
  const rows = await context.db
    .selectFrom('privacyNotices')
    .selectAll()
    .where('siteId', '=', siteId)
    .where('version', '=', version)
    .execute();
  if (!rows[0]) return null;

  const texts = LANGUAGES.map((language) => [language, rows.find((row) => row.language === language)?.text ?? '']);

  return { version, publishedAt: rows[0].publishedAt, texts: Object.fromEntries(texts) };
}

export function publishNotice(context: Context, actor: Actor, texts: PrivacyNotice['texts']): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  if (LANGUAGES.every((language) => !texts[language])) throw privacyProblem('notice-empty');

  return transaction(context, async (context) => {
    const siteId = actor.site.id;
    const edition = { siteId, version: ((await currentVersion(context, siteId)) ?? 0) + 1, publishedAt: context.now() };

    await context.db
      .insertInto('privacyNotices')
      .values(LANGUAGES.map((language) => ({ ...edition, language, text: texts[language] })))
      .execute();
  });
}

export async function readStanding(context: Context, actor: Actor): Promise<PrivacyStanding> {
  const { db } = context;
  const version = await currentVersion(context, actor.site.id);
  const request = await db
    .selectFrom('erasureRequests')
    .selectAll()
    .where('personId', '=', actor.id)
    .executeTakeFirst();
  const consent = await db
    .selectFrom('consents')
    .selectAll()
    .where('personId', '=', actor.id)
    .where('version', '=', version ?? 0)
    .orderBy('id', 'desc')
    .executeTakeFirst();

  return {
    version,
    consent: consent ? { agrees: consent.agrees === 1, at: consent.at } : null,
    erasureRequestedAt: request?.requestedAt ?? null,
  };
}

/** It names the version that was shown, so that nobody agrees to a text that they haven't seen. */
export function saveConsent(
  context: Context,
  actor: Actor,
  { version, agrees }: { version: number; agrees: boolean },
): Promise<void> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    const before = await readStanding(context, actor);
    if (version !== before.version) throw privacyProblem('notice-outdated');
    if (agrees === before.consent?.agrees) return;

    await context.db
      .insertInto('consents')
      .values({ id: newId(), personId: actor.id, version, agrees: bit(agrees), at: context.now() })
      .execute();
  });
}
