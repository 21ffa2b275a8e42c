import { compareText, groupBy, unique } from '#core/collections';
import { clipped } from '#core/fields';
import type { TableRow } from '#core/table';
import { fold } from '#core/text';
import type { Instant } from '#core/time';
import { addMinutes, earliest, latest, minutesBetween } from '#core/time';
import { emailIn } from '#features/rosters/domain';
import { MAX_SESSION_MINUTES } from '#features/sessions/domain';
import type { MarkImport } from './contracts';
import type { Header } from './headers';
import { findHeaders, rowsBelow } from './headers';
import type { Clocks } from './moments';
import { momentReader } from './moments';
import { markImportProblem } from './problems';

// The attendance reports of Zoom and Teams, in English and Spanish.

export interface Span {
  startsAt: Instant;
  endsAt: Instant;
}

/** One stay in a meeting, or where the report has no times, the minutes of all of someone's. */
export interface Visit {
  row: number;
  name: string;
  email: string | null;
  span?: Span;
  minutes?: number;
}

export interface Meeting {
  /** One export of Zoom can hold many meetings. */
  hasSeveral: boolean;
  visits: Visit[];
  skipped: MarkImport['skipped'];
}

const COLUMNS = {
  name: /^((full |user )?name|nombre( completo| de usuario)?)( ?\(.*\))?$/,
  email: /^(?!.*(host|anfitri|organi))(.*e ?mail|correo)/,
  meetingStart: /^(start time|hora de inicio)$/,
  join: /^(join time|hora (de (entrada|union)|para unirse|(a|en) la que se unio))$/,
  leave: /^(leave time|hora (de salida|para salir))$/,
  firstJoin: /^(first join|primera (entrada|union))$/,
  lastLeave: /^(last leave|ultima salida)$/,
  duration: /duration|^duracion/,
  isWaiting: /waiting room|sala de espera/,
  action: /^(user action|accion del usuario)$/,
  timestamp: /^(timestamp|marca de tiempo)$/,
};

const UNITS = [/(?<!\d)(\d+) ?h/i, /(?<!\d)(\d+) ?m/i, /(?<!\d)(\d+) ?s/i];

type Columns = Header<keyof typeof COLUMNS>;

/** Zoom writes whole minutes, and Teams such as `1h 27m 51s` or `25 min 26 s`. */
function minutesIn(text: string): number | undefined {
  if (/^\d+([.,]\d+)?$/.test(text)) return Number(text.replace(',', '.'));

  const [hours, minutes, seconds] = UNITS.map((pattern) => pattern.exec(text)?.[1]);

  return (hours ?? minutes ?? seconds) === undefined
    ? undefined
    : 60 * Number(hours ?? 0) + Number(minutes ?? 0) + Number(seconds ?? 0) / 60;
}

/** Teams numbers the parts of its report. */
function sectionOf(rows: readonly TableRow[], header: TableRow): TableRow[] {
  const below = rowsBelow(rows, header);
  const end = below.findIndex(({ cells }) => cells.length === 1 && /^\d\. /.test(cells[0] ?? ''));

  return end < 0 ? below : below.slice(0, end);
}

/** The list that Teams gave at first has a row for each joining and leaving. Whoever never left stayed to the end. */
function pairEvents(events: readonly (Visit & { at: Instant; isLeaving: boolean })[]): Visit[] {
  const inOrder = events.toSorted((a, b) => compareText(a.at, b.at));

  return [...groupBy(inOrder, ({ name }) => name).values()].flatMap((own) =>
    own.flatMap(({ at, isLeaving, ...visit }, place) =>
      isLeaving
        ? []
        : { ...visit, span: { startsAt: at, endsAt: own[place + 1]?.at ?? addMinutes(at, MAX_SESSION_MINUTES) } },
    ),
  );
}

function readVisits(header: Columns, rows: readonly TableRow[], clocks: Clocks): Meeting {
  const [from, until] =
    header.has('join') && header.has('leave') ? (['join', 'leave'] as const) : (['firstJoin', 'lastLeave'] as const);
  const readMoment = momentReader(
    rows.flatMap((row) => ([from, until, 'timestamp'] as const).map((name) => header.cell(row, name))),
    clocks,
  );
  const [visits, events, skipped] = [
    [] as Visit[],
    [] as Parameters<typeof pairEvents>[0][number][],
    [] as Meeting['skipped'],
  ];

  for (const row of rows) {
    const cell = (name: keyof typeof COLUMNS): string => header.cell(row, name);
    const visit = {
      row: row.number,
      name: clipped(cell('name'), 200),
      email: emailIn(cell('email'))?.toLowerCase() ?? null,
    };
    if (!(visit.name || visit.email) || /^(yes|si|y|true)$/.test(fold(cell('isWaiting')))) continue;

    const [startsAt, endsAt, at] = [readMoment(cell(from)), readMoment(cell(until)), readMoment(cell('timestamp'))];
    const span = startsAt && endsAt && startsAt <= endsAt ? { startsAt, endsAt } : undefined;
    const minutes = from === 'join' ? undefined : minutesIn(cell('duration'));

    if (at) events.push({ ...visit, at, isLeaving: /^(left|abandon|sali)/.test(fold(cell('action'))) });
    else if (span || minutes !== undefined) visits.push({ ...visit, span, minutes });
    else
      skipped.push({
        row: row.number,
        reason: markImportProblem('marks-bad-time', {
          text: ((startsAt ? cell(until) : cell(from)) || cell('timestamp') || cell('duration')).slice(0, 40),
        }).reason,
      });
  }

  const hasSeveral = unique(rows.map((row) => header.cell(row, 'meetingStart')).filter(Boolean)).length > 1;

  return { visits: [...visits, ...pairEvents(events)], skipped, hasSeveral };
}

/** The part with every joining and leaving is preferred to the one with totals. */
export function readMeeting(rows: readonly TableRow[], clocks: Clocks): Meeting | undefined {
  const candidates = rows.filter(
    ({ cells }) => cells.length > 1 && cells.slice(0, 40).some((cell) => /name|nombre/i.test(cell)),
  );
  const headers = findHeaders(
    candidates,
    COLUMNS,
    (has) => has('name') && (has('duration') || (has('join') && has('leave')) || (has('action') && has('timestamp'))),
  );
  const header = headers.find(({ has, row }) => has('join') && sectionOf(rows, row).length > 0) ?? headers[0];

  return header && readVisits(header, sectionOf(rows, header.row), clocks);
}

export function spanOf(visits: readonly Visit[]): Span | undefined {
  const spans = visits.flatMap(({ span }) => span ?? []);
  const [startsAt, endsAt] = [
    spans.map((span) => span.startsAt).sort()[0],
    spans
      .map((span) => span.endsAt)
      .sort()
      .at(-1),
  ];

  return startsAt && endsAt ? { startsAt, endsAt } : undefined;
}

export function sharedMinutes(a: Span, b: Span): number {
  return Math.max(0, minutesBetween(latest(a.startsAt, b.startsAt), earliest(a.endsAt, b.endsAt)));
}

/** Within the window. Being there on two devices at once counts once. */
export function minutesAttended(visits: readonly Visit[], window: Span): number {
  let [total, reached] = [0, window.startsAt];

  for (const { span, minutes = Infinity } of visits.toSorted((a, b) =>
    compareText(a.span?.startsAt ?? '', b.span?.startsAt ?? ''),
  )) {
    total += Math.min(minutes, span ? sharedMinutes(span, { ...window, startsAt: reached }) : Infinity);
    if (span) reached = latest(reached, span.endsAt);
  }

  return Math.min(total, minutesBetween(window.startsAt, window.endsAt));
}
