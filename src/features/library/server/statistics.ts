import { type Actor, requireRole, STAFF } from '#core/actor';
import type { Language } from '#core/languages';
import { fold } from '#core/text';
import { todayAt } from '#features/sites/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import type { Context } from '#platform/server/context';
import { sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { byField, type LibraryStatistics } from '../domain';
import { describeMaterials, listShelves, selectMaterials } from './read-materials';

const TOP = 20;

/** Past it a search still works, and no longer counts. */
const COUNTED: AttemptLimit = { name: 'library-search', attempts: 30, minutes: 60 };

const WORDS = {
  en: {
    title: 'Library',
    headings: ['List', 'Field', 'Subject', 'Material or search', 'Materials', 'Uses', 'Searches'],
    ...{ field: 'By field', subject: 'By subject', used: 'Most used', searched: 'Most searched for' },
  },
  es: {
    title: 'Biblioteca',
    headings: ['Lista', 'Área', 'Asignatura', 'Material o búsqueda', 'Materiales', 'Usos', 'Búsquedas'],
    ...{ field: 'Por área', subject: 'Por asignatura', used: 'Lo más usado', searched: 'Lo más buscado' },
  },
};

export async function noteSearch(context: Context, actor: Actor, search: string): Promise<void> {
  const words = fold(search);
  if (!words || !(await spendAttempt(context, COUNTED, actor.id))) return;

  await context.db
    .insertInto('librarySearches')
    .values({ siteId: actor.site.id, words, count: 1 })
    .onConflict((conflict) =>
      conflict.columns(['siteId', 'words']).doUpdateSet((row) => ({ count: row('librarySearches.count', '+', 1) })),
    )
    .execute();
}

export async function readStatistics(context: Context, actor: Actor): Promise<LibraryStatistics> {
  requireRole(actor, STAFF);

  const used = await selectMaterials(context, actor).orderBy('uses', 'desc').orderBy('id').limit(TOP).execute();

  return {
    shelves: await listShelves(context, actor),
    mostUsed: await describeMaterials(
      context,
      actor,
      used.filter(({ uses }) => uses > 0),
    ),
    searches: await context.db
      .selectFrom('librarySearches')
      .selectAll()
      .where('siteId', '=', actor.site.id)
      .orderBy('count', 'desc')
      .orderBy('words')
      .limit(TOP)
      .execute(),
  };
}

export async function exportStatistics(context: Context, actor: Actor, language: Language = 'en'): Promise<Content> {
  const { shelves, mostUsed, searches } = await readStatistics(context, actor);
  const words = WORDS[language];
  const rows = [
    ...byField(shelves).map(({ field, materials, uses }) => [words.field, field, null, null, materials, uses]),
    ...shelves.map(({ field, subject, materials, uses }) => [words.subject, field, subject, null, materials, uses]),
    ...mostUsed.map(({ field, subject, title, uses }) => [words.used, field, subject, title, null, uses]),
    ...searches.map((search) => [words.searched, null, null, search.words, null, null, search.count]),
  ];
  const columns = words.headings.map((heading) => ({ heading }));
  return sheetDownload(
    { title: words.title, columns, rows },
    'xlsx',
    language,
    `${words.title} ${todayAt(context, actor)}`,
  );
}
