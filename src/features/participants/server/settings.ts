import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Context } from '#platform/server/context';
import { upsert } from '#platform/server/database';
import { ACCEPTABLE_TYPES, CHECKED_TYPES, DEFAULT_PATTERN, type DocumentSettings, participantProblem } from '../domain';

export const typesIn = (text: string): DocumentSettings['types'] =>
  ACCEPTABLE_TYPES.filter((type) => text.split(' ').includes(type));

export async function documentSettingsAt({ db }: Context, siteId: string): Promise<DocumentSettings> {
  const row = await db.selectFrom('documentSettings').selectAll().where('siteId', '=', siteId).executeTakeFirst();

  return {
    types: row ? typesIn(row.types) : [...CHECKED_TYPES],
    pattern: row?.pattern ?? DEFAULT_PATTERN,
    consentText: row?.consentText ?? '',
  };
}

/** The pattern is only compiled here. It runs on the device that scans, so a slow one can't hold the server up. */
export async function saveDocumentSettings({ db }: Context, actor: Actor, settings: DocumentSettings): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  try {
    RegExp(settings.pattern);
  } catch (error) {
    throw participantProblem('pattern-invalid', { cause: (error as Error).message });
  }

  const columns = { ...settings, types: settings.types.join(' ') };

  await upsert(db, 'documentSettings', 'siteId', { siteId: actor.site.id, ...columns });
}
