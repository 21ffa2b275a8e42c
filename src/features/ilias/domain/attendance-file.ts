import { csvText } from '#core/csv';
import { fold } from '#core/text';
import type { ClockTime, Day } from '#core/time';
import { iliasProblem } from './problems';

export const LIST_NAME = 'alumnos.csv';
export const FILE_NAME = 'AsistenciaPracticas.csv';

const HEADER = 'GrupoSesion;Sesion;Fecha;Hora;GrupoAlumno;IdAlumno;DniAlumno;Asistencia;HoraEntrada;HoraSalida';
const NO_GROUP = -1;

export interface NumberedSession {
  group?: number;
  number: number;
  day: Day;
  time: ClockTime;
}

export interface Attendee {
  group?: number;
  number: number;
  document: string;
  /** Only for someone who was there. */
  times?: [ClockTime, ClockTime];
}

export function rowOf({ group = NO_GROUP, number, day, time }: NumberedSession, attendee: Attendee): string {
  const { times } = attendee;

  return [
    group,
    number,
    day.replaceAll('-', ''),
    time,
    attendee.group ?? NO_GROUP,
    attendee.number,
    csvText(attendee.document),
    Boolean(times),
    ...(times ?? ['', '']),
  ].join(';');
}

/** A spreadsheet may have saved the file since, with quotes and its own way to write a time. */
const fieldsOf = (line: string): string[] =>
  line.split(';').map((field) =>
    field
      .replaceAll('"', '')
      .trim()
      .replace(/^0?(\d\d?:\d\d)(:00)?$/, '$1'),
  );

function sessionKeyOf(line: string): string {
  const [group, , day, time] = fieldsOf(line);

  return `${group} ${day} ${time}`;
}

export function linesOf(text: string): string[] {
  const [header, ...rows] = text.split(/\r\n?|\n/).filter((line) => line.trim());
  if (header && fold(fieldsOf(header).join(';')) !== fold(HEADER)) throw iliasProblem('ilias-other-file');

  return rows;
}

export function fileOf(rows: readonly string[]): string {
  return [HEADER, ...rows].map((line) => `${line}\r\n`).join('');
}

/** The file with these rows of one session in place of any that it had for it, so that a second try adds nothing twice. */
export function withSession(text: string, rows: readonly string[]): string {
  const keys = new Set(rows.map(sessionKeyOf));

  return fileOf([...linesOf(text).filter((line) => !keys.has(sessionKeyOf(line))), ...rows]);
}
