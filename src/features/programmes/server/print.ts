import type { Actor } from '#core/actor';
import { showCode } from '#core/typed-code';
import type { Context } from '#platform/server/context';
import { sheetDownload, writeIdCards } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { type PrintOptions, passLink } from '../domain';
import { codesOf, managedBatch } from './passes';

const WORDS = {
  en: {
    serial: 'No.',
    alias: 'Alias',
    holder: 'Given to (this list stays at the school)',
    open: 'Scan this, or type the id at',
  },
  es: {
    serial: 'N.º',
    alias: 'Alias',
    holder: 'Entregado a (esta lista se queda en el centro)',
    open: 'Escanéalo, o escribe el código en',
  },
};

/** Printing again gives the same passes, so a lost one is replaced with its points. */
export async function printBatch(
  context: Context,
  actor: Actor,
  id: string,
  { form, serial, language }: PrintOptions,
  origin: string,
): Promise<Content> {
  const { programme, school, category } = await managedBatch(context, actor, id, serial === undefined ? [] : [serial]);
  const passes = (await codesOf(context, id)).filter((pass) => pass.serial === (serial ?? pass.serial));
  const words = WORDS[language];
  const name = `${programme}, ${school} (${passes[0]?.serial}-${passes.at(-1)?.serial})`;

  if (form === 'list') {
    const columns = [words.serial, words.alias, words.holder].map((heading) => ({ heading }));
    const sheet = {
      title: programme,
      subtitles: [school, category].filter(Boolean),
      columns,
      rows: passes.map((pass) => [pass.serial, pass.alias]),
      roomy: true,
    };

    return sheetDownload(sheet, 'pdf', language, name);
  }

  const cards = passes.map((pass) => ({
    issuer: programme,
    name: pass.alias,
    number: showCode(pass.code),
    code: passLink(origin, pass.code),
    beside: [school, `${words.serial} ${pass.serial}`, `${words.open} ${new URL(origin).host}/pass`],
  }));

  return { body: await writeIdCards(programme, cards), contentType: 'application/pdf', fileName: `${name}.pdf` };
}
