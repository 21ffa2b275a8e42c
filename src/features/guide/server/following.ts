import { type Actor, isAdministrator } from '#core/actor';
import { Problem } from '#core/problem';
import type { Instant } from '#core/time';
import { inEachLanguage, notifyAdministrators } from '#features/notifications/server';
import { settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { download } from '#platform/server/outside';
import type { Following } from '../domain';

/** `url` is empty where nothing is followed, and `failure` is a reason in JSON. */
export interface Followed {
  id: string;
  name: string;
  url: string;
  readAt: Instant | null;
  failure: string | null;
}

interface Source {
  rows: readonly Followed[];
  bytes: number;
  /** The screen that shows its state. */
  link: string;
  take(id: string, file: Buffer): Promise<unknown>;
  note(id: string, state: Partial<Followed>): Promise<unknown>;
}

const BROKEN = {
  en: 'An address that Adsum follows cannot be read',
  es: 'No se puede leer una dirección que sigue Adsum',
};

export function followingOf(actor: Actor, { url, readAt, failure }: Followed): Following {
  return isAdministrator(actor)
    ? { url, readAt, failure: failure ? JSON.parse(failure) : null }
    : { url: '', readAt, failure: null };
}

/** One that fails keeps what it had. Administrators are told once, until it has worked again. */
export async function keepInStep(
  context: Context,
  { site }: Actor,
  { rows, bytes, link, take, note }: Source,
  signal?: AbortSignal,
): Promise<void> {
  if ((await settingsAt(context, site.id)).areasOff.includes('campus')) return;

  for (const { id, name, url, failure } of rows.filter(({ url }) => url)) {
    try {
      await take(id, await download(url, bytes, signal));
      await note(id, { readAt: context.now(), failure: null });
    } catch (error) {
      if (signal?.aborted) return;
      if (!(error instanceof Problem)) throw error;

      await note(id, { failure: JSON.stringify(error.reason) });
      if (!failure)
        await notifyAdministrators(context, site.id, {
          wording: inEachLanguage((language) => ({ title: BROKEN[language], body: name })),
          link,
        });
    }
  }
}
