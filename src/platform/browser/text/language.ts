import i18next, { type BackendModule, type FlatNamespace, type ResourceKey } from 'i18next';
import { initReactI18next } from 'react-i18next';
import { LANGUAGES, type Language } from '#core/languages';

/** The same keys as the English, with any sentences. */
export type Translation<English> = {
  [Key in keyof English]: English[Key] extends string ? string : Translation<English[Key]>;
};

const KEY = 'adsum.language';

function preferredLanguage(): Language | undefined {
  const wishes = [localStorage.getItem(KEY), ...navigator.languages].map((tag) => tag?.slice(0, 2));

  return wishes.flatMap((wish) => LANGUAGES.filter((language) => language === wish))[0];
}

export function currentLanguage(): Language {
  return i18next.language as Language;
}

export async function chooseLanguage(language: Language): Promise<void> {
  localStorage.setItem(KEY, language);
  await i18next.changeLanguage(language);
}

/** For a browser that asks for none of our languages. */
export async function fallBackTo(language: Language): Promise<void> {
  if (!preferredLanguage() && language !== currentLanguage()) await i18next.changeLanguage(language);
}

/** Loads the namespaces of the first screen. The others follow when a screen asks for them. */
export async function startTexts(
  load: (language: Language, namespace: string) => Promise<ResourceKey>,
  firstNamespaces: FlatNamespace[],
): Promise<void> {
  const backend: BackendModule = {
    type: 'backend',
    init() {},
    read(language, namespace, done) {
      load(language as Language, namespace).then(
        (texts) => done(null, texts),
        (error) => done(error, true),
      );
    },
  };

  i18next.on('languageChanged', (language) => document.documentElement.setAttribute('lang', language));
  await i18next
    .use(backend)
    .use(initReactI18next)
    .init({
      lng: preferredLanguage() ?? 'en',
      fallbackLng: false,
      defaultNS: 'common',
      ns: ['problems', ...firstNamespaces],
      // A problem has no text in English, where the server's sentence is shown. Any other is a fault, and fails the journeys.
      saveMissing: true,
      missingKeyHandler: (_languages, namespace, key, _fallback, _isUpdate, { defaultValue }) =>
        namespace !== 'problems' && defaultValue === undefined && console.error(`No text for ${namespace}:${key}`),
      // React escapes. Escaping here too would show O'Connor as O&#39;Connor.
      interpolation: { escapeValue: false },
    });
}

/** Fetches a screen's texts beside its code, so that it doesn't appear in two steps. */
export function withTexts<Module>(load: () => Promise<Module>, namespaces: FlatNamespace[]): () => Promise<Module> {
  return async () => (await Promise.all([load(), i18next.loadNamespaces(namespaces)]))[0];
}
