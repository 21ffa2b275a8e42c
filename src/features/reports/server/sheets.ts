import type { Language } from '#core/languages';
import { countStatuses, STATUS_TONES, STATUSES, type Status } from '#core/status';
import { STATUS_WORDS } from '#core/status-words';
import { type Day, wallClockAt } from '#core/time';
import type { Group } from '#features/classes/domain';
import type { ListedPerson } from '#features/people/domain';
import type { Term } from '#features/sites/domain';
import type { Cell, Column, LegendEntry, Sheet } from '#platform/server/documents';
import {
  type Attendance,
  type ClassReport,
  type Period,
  type PeriodKind,
  percentOf,
  periodsOf,
  type ReportSession,
  scoresOf,
  within,
} from '../domain';
import { EXPORT_WORDS } from './wording';

export const BLANK_COLUMNS = 10;

export interface SheetSetting {
  language: Language;
  title: string;
  /** The site, and the group if one was chosen. */
  place: string;
  groups: readonly Group[];
}

function formatDay(day: Day, language: Language, options: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString(language, { timeZone: 'UTC', ...options });
}

function shortDay(day: Day, language: Language): string {
  return formatDay(day, language, { day: 'numeric', month: 'short' });
}

function sessionColumn(session: ReportSession, { language, groups }: SheetSetting): Column {
  const { day, time } = wallClockAt(session.startsAt, session.zone);
  const group = groups.find(({ id }) => id === session.groupId)?.name ?? '';

  return {
    heading: `${day} ${time} ${group}`.trim(),
    short: `${shortDay(day, language)} ${time} ${group}`.trim(),
    align: 'center',
  };
}

function periodColumn({ firstDay, session, term }: Period, by: PeriodKind, setting: SheetSetting): Column {
  const { language } = setting;
  const words = EXPORT_WORDS[language];

  return {
    session: sessionColumn(session, setting),
    day: { heading: firstDay, short: shortDay(firstDay, language) },
    week: { heading: `${words.weekOf} ${firstDay}`, short: `${words.weekOf} ${shortDay(firstDay, language)}` },
    month: { heading: formatDay(firstDay, language, { month: 'long', year: 'numeric' }) },
    term: { heading: term?.name ?? words.outsideTerms },
  }[by];
}

function legend(language: Language): LegendEntry[] {
  return STATUSES.map((status) => {
    const { word, letter } = STATUS_WORDS[language][status];

    return { short: letter, meaning: word, tone: STATUS_TONES[status] };
  });
}

function sessionCell(
  session: ReportSession,
  status: Status | null | undefined,
  { hours, makeUps }: Attendance,
  language: Language,
): Cell {
  if (!status) return null;

  const { word, letter } = STATUS_WORDS[language][status];

  const part = session.id in hours ? ` ${Math.min(hours[session.id] ?? 0, session.hours)}/${session.hours}` : '';
  const madeUp = makeUps.some(({ missedId }) => missedId === session.id) ? ` (${EXPORT_WORDS[language].madeUp})` : '';

  return { value: word + part + madeUp, short: letter + part + (madeUp && '*'), tone: STATUS_TONES[status] };
}

export function reportSheet(report: ClassReport, by: PeriodKind, terms: readonly Term[], setting: SheetSetting): Sheet {
  const { language } = setting;
  const words = EXPORT_WORDS[language];
  const periods = periodsOf(report.sessions, by, terms).filter(({ indexes }) =>
    indexes.some((index) => report.sessions[index]?.held),
  );
  const heldDays = report.sessions.filter((session) => session.held).map((session) => session.day);
  const span = [heldDays[0], heldDays.at(-1)].flatMap((day) =>
    day ? formatDay(day, language, { dateStyle: 'long' }) : [],
  );

  function cellsOf(person: ClassReport['people'][number]): Cell[] {
    const scores = scoresOf(report, person);

    return periods.map((period) =>
      by === 'session'
        ? sessionCell(period.session, within(period, person.statuses)[0], person, language)
        : { value: percentOf(within(period, scores)), percent: true },
    );
  }

  return {
    title: setting.title,
    subtitles: [`${words.report} · ${setting.place}`, span.join(' – ')],
    pinnedColumns: 2,
    columns: [
      { heading: words.id },
      { heading: words.name },
      ...periods.map((period) => periodColumn(period, by, setting)),
      ...legend(language).map(({ short, meaning }) => ({ heading: meaning, short })),
      { heading: words.percent, short: '%' },
    ],
    rows: report.people.map((person) => [
      person.externalId,
      person.name,
      ...cellsOf(person),
      ...Object.values(countStatuses(person.statuses)),
      { value: person.percent, percent: true },
    ]),
    legend: [
      ...legend(language),
      ...(report.people.some(({ makeUps }) => makeUps.length > 0) ? [{ short: '*', meaning: words.madeUp }] : []),
    ],
  };
}

/** Columns that no session fills are left for dates written by hand. */
export function blankSheet(
  people: readonly ListedPerson[],
  sessions: readonly ReportSession[],
  setting: SheetSetting,
): Sheet {
  const words = EXPORT_WORDS[setting.language];
  const dates = Array.from({ length: BLANK_COLUMNS }, (_, index): Column => {
    const session = sessions[index];

    return session ? sessionColumn(session, setting) : { heading: '', align: 'center' };
  });

  return {
    title: setting.title,
    subtitles: [`${words.sheet} · ${setting.place}`],
    pinnedColumns: 3,
    columns: [{ heading: words.number }, { heading: words.id }, { heading: words.name }, ...dates],
    rows: people.map(({ externalId, name }, index) => [index + 1, externalId, name]),
    legend: legend(setting.language),
    roomy: true,
  };
}
