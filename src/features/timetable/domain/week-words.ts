import type { Language } from '#core/languages';
import type { SessionType } from '#features/sessions/domain';

// The words of a timetable's spreadsheet. The Spanish is model-made.

export const COLUMNS = [
  'group',
  'day',
  'period',
  'subject',
  'teacher',
  'room',
  'plan',
  'shift',
  'level',
  'type',
  'code',
] as const;
export type Column = (typeof COLUMNS)[number];

export const WEEK_TITLES: Record<Language, string> = { en: 'Timetable', es: 'Horario' };

/** What an export writes. */
export const HEADINGS: Record<Column, Record<Language, string>> = {
  group: { en: 'Group', es: 'Grupo' },
  day: { en: 'Day', es: 'Día' },
  period: { en: 'Period', es: 'Hora' },
  subject: { en: 'Subject', es: 'Asignatura' },
  teacher: { en: 'Teacher', es: 'Docente' },
  room: { en: 'Room', es: 'Aula' },
  plan: { en: 'Plan', es: 'Plan' },
  shift: { en: 'Shift', es: 'Turno' },
  level: { en: 'Level', es: 'Nivel' },
  type: { en: 'Type', es: 'Tipo' },
  code: { en: 'Class code', es: 'Código de clase' },
};

/** What an import also reads. */
export const OTHER_HEADINGS: Record<Column, string> = {
  group: 'home group, homeroom, tutor group, group name, grupo clase, nombre del grupo',
  day: 'weekday, day of week, day of the week, día de la semana, día semana',
  period: 'period number, period no, periodo, número de hora, nº hora, nº de hora',
  subject: 'subject name, materia, nombre de la asignatura',
  teacher:
    'teachers, teacher name, instructor, docentes, profesor, profesora, profesor/a, profesores, maestro, maestra',
  room: 'classroom, room number, room no, salón, sala',
  plan: 'study plan, plan de estudios, plan de estudio',
  shift: 'jornada',
  level: 'grade, year group, grado',
  type: 'session type, lesson type, tipo de sesión, tipo de clase',
  code: 'código de la clase',
};

/** These mean different things at different schools, so each serves the first column that nothing else has named. */
export const LOOSE_HEADINGS: Record<Column, string> = {
  group: 'class, form, section, clase, sección, división, curso',
  day: '',
  period: 'hour, lesson, slot, time, start, módulo, sesión, tramo, bloque, inicio',
  subject: 'course, class, lesson, clase, curso, módulo',
  teacher: 'teacher id, teacher email, email, staff, correo, correo del docente, id del docente',
  room: 'location, lugar',
  plan: 'programme, program, programa',
  shift: '',
  level: 'curso',
  type: '',
  code: '',
};

export const WEEKDAY_NAMES: Record<Language, string[]> = {
  en: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'],
  es: ['Lunes', 'Martes', 'Miércoles', 'Jueves', 'Viernes', 'Sábado', 'Domingo'],
};

export const TYPE_NAMES: Record<SessionType, Record<Language, string> & { others: string }> = {
  lecture: { en: 'Lecture', es: 'Teoría', others: 'theory, teórica, clase, clase magistral' },
  lab: { en: 'Lab', es: 'Laboratorio', others: 'laboratory, practical, práctica, prácticas' },
  seminar: { en: 'Seminar', es: 'Seminario', others: 'tutorial' },
  exam: { en: 'Exam', es: 'Examen', others: 'test, prueba' },
};
