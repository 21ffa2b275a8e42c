import type { ResourceKey } from 'i18next';
import type { Language } from '#core/languages';

const files = import.meta.glob<ResourceKey>('../../**/locales/??.ts', { import: 'default' });

/** A folder's texts are the namespace of its name. Problems need none in English, which the server sends. */
export async function loadTexts(language: Language, namespace: string): Promise<ResourceKey> {
  if (namespace === 'problems') return language === 'es' ? (await import('./problems.es')).default : {};

  const ending = `/${namespace === 'common' ? 'text' : namespace}/locales/${language}.ts`;
  const [, load] = Object.entries(files).find(([file]) => file.replace('/browser/', '/').endsWith(ending)) ?? [];

  return load?.() ?? {};
}
