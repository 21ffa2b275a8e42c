import i18next from 'i18next';
import { currentLanguage } from '#platform/browser/text';
import type { Help, HelpPage } from '../domain';

/** The site's words in the reader's language, or in any, before Adsum's own. */
export function textOf({ pages }: Pick<Help, 'pages'>, name: HelpPage['name']): string {
  const written = pages.filter((page) => page.name === name);

  return (
    (written.find(({ language }) => language === currentLanguage()) ?? written[0])?.text ??
    i18next.t(`help:usual.${name}`)
  );
}
