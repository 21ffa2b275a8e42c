import type { ResourceKey } from 'i18next';
import type { Language } from '#core/languages';

/** Those of the way to an open roll. The list of all the others is itself too long for the first load. */
const first = import.meta.glob<ResourceKey>(
  [
    '../../platform/browser/text/locales/??.ts',
    '../../features/{sync,today,roll,sign-up,single-sign-on,passkeys,demo}/browser/locales/??.ts',
    '../../**/sign-in/locales/??.ts',
  ],
  { import: 'default' },
);

/** A folder's texts are the namespace of its name. Problems need none in English, which the server sends. */
export async function loadTexts(language: Language, namespace: string): Promise<ResourceKey> {
  if (namespace === 'problems') return language === 'es' ? (await import('./problems.es')).default : {};

  const ending = `/${namespace === 'common' ? 'text' : namespace}/locales/${language}.ts`;
  const among = (files: typeof first): (typeof first)[string] | undefined =>
    Object.entries(files).find(([file]) => file.replace('/browser/', '/').endsWith(ending))?.[1];
  const load = among(first) ?? among((await import('./all-texts')).files);

  return load?.() ?? {};
}
