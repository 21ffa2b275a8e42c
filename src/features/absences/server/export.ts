import type { Actor } from '#core/actor';
import { STATUSES } from '#core/status';
import { STATUS_WORDS } from '#core/status-words';
import type { Context } from '#platform/server/context';
import { type Cell, sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import type { SiteExport, SiteReport } from '../domain';
import { readSiteReport } from './site-report';

const WORDS = {
  en: {
    title: 'Attendance of the school',
    group: 'Home group',
    class: 'Class',
    period: 'Period',
    other: 'Other',
    all: 'All',
    percent: 'Attendance %',
  },
  es: {
    title: 'Asistencia del centro',
    group: 'Grupo de aula',
    class: 'Clase',
    period: 'Hora',
    other: 'Otras',
    all: 'Total',
    percent: 'Asistencia %',
  },
};

function rowOf(label: string, { counts, percent }: Pick<SiteReport, 'counts' | 'percent'>): Cell[] {
  return [label, ...STATUSES.map((status) => counts[status]), { value: percent, percent: true }];
}

export async function exportSiteReport(context: Context, actor: Actor, options: SiteExport): Promise<Content> {
  const { by, firstDay, lastDay, format, language = 'en' } = options;
  const words = WORDS[language];
  const report = await readSiteReport(context, actor, options);

  const sheet = {
    title: words.title,
    subtitles: [actor.site.name, `${firstDay} – ${lastDay}`],
    pinnedColumns: 1,
    columns: [words[by], ...STATUSES.map((status) => STATUS_WORDS[language][status].word), words.percent].map(
      (heading) => ({ heading }),
    ),
    rows: [...report.rows.map((row) => rowOf(row.label || words.other, row)), rowOf(words.all, report)],
  };
  return sheetDownload(sheet, format, language, `${words.title} ${lastDay}`);
}
