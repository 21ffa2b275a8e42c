import type { Language } from '#core/languages';

const en = {
  id: 'ID',
  name: 'Name',
  number: 'No.',
  percent: 'Attendance %',
  report: 'Attendance report',
  sheet: 'Attendance sheet',
  outsideTerms: 'Outside terms',
  weekOf: 'Week of',
  madeUp: 'made up',
};

export const EXPORT_WORDS: Record<Language, typeof en> = {
  en,
  es: {
    id: 'ID',
    name: 'Nombre',
    number: 'N.º',
    percent: 'Asistencia %',
    report: 'Informe de asistencia',
    sheet: 'Hoja de asistencia',
    outsideTerms: 'Fuera de los periodos',
    weekOf: 'Semana del',
    madeUp: 'recuperada',
  },
};
