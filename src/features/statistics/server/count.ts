import { setImmediate } from 'node:timers/promises';
import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Language } from '#core/languages';
import type { Day } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { SERIES, type Series, type SeriesName, spansOf, TITLES } from '../domain';

type Count = (context: Context, actor: Actor, from: Day, to: Day) => Promise<{ people: unknown }>;

const COUNTS: Record<SeriesName, Count> = {
  registrations: ({ db }, { site }, from, to) =>
    db
      .selectFrom('people')
      .select(({ fn }) => fn.countAll().as('people'))
      .where('siteId', '=', site.id)
      .where('joinedAt', '>=', instantAt(from, '00:00', site.zone))
      .where('joinedAt', '<', instantAt(to, '00:00', site.zone))
      .executeTakeFirstOrThrow(),

  use: ({ db }, { site }, from, to) =>
    db
      .selectFrom('daysOfUse')
      .select(({ fn }) => fn.count('personId').distinct().as('people'))
      .where('siteId', '=', site.id)
      .where('day', '>=', from)
      .where('day', '<', to)
      .executeTakeFirstOrThrow(),
};

export async function readStatistics(context: Context, actor: Actor): Promise<Series[]> {
  requireRole(actor, ADMINISTRATORS);

  const all: Series[] = [];

  for (const name of Object.keys(SERIES) as SeriesName[]) {
    for (const span of SERIES[name]) {
      const counts: Series['counts'] = [];

      for (const { from, to } of spansOf(span, todayAt(context, actor))) {
        counts.push({ from, people: Number((await COUNTS[name](context, actor, from, to)).people) });
        // Marks get their turn between counts.
        await setImmediate();
      }

      all.push({ name, span, counts });
    }
  }

  return all;
}

export async function exportStatistics(context: Context, actor: Actor, language: Language = 'en'): Promise<Content> {
  const words = TITLES[language];
  const columns = [words.measure, words.span, words.from, words.people].map((heading) => ({ heading }));
  const rows = (await readStatistics(context, actor)).flatMap(({ name, span, counts }) =>
    counts.map(({ from, people }) => [words[name], words[span], from, people]),
  );

  return sheetDownload(
    { title: words.title, columns, rows },
    'xlsx',
    language,
    `${words.title} ${todayAt(context, actor)}`,
  );
}
