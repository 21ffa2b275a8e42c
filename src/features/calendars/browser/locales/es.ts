import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Calendario académico',
  calendars: 'Calendarios',
  calendar: 'Calendario',
  all: 'Todos los calendarios',
  coming: 'Próximos',
  past: 'Pasados',
  none: 'Aquí no hay eventos',
  noCalendars: 'Aún no hay ningún calendario',
  noCalendarsHint: 'Añade uno para festivos, periodos de exámenes o actividades.',
  noClasses: 'Sin clases',
  addCalendar: 'Añadir un calendario',
  addEvent: 'Añadir un evento',
  kind: 'Tipo',
  kinds: {
    holidays: 'Festivos',
    exams: 'Periodos de exámenes',
    activities: 'Actividades',
  },
  freesDays: 'Sus eventos de día completo son días libres',
  address: 'Dirección iCalendar',
  addressHint: 'Opcional. Se lee ahora, y después cada hora.',
  time: 'Hora',
  timeHint: 'Vacía para todo el día.',
  place: 'Lugar',
  isImported: 'Este evento se importó, y la próxima importación lo dejará como en su origen.',
  import: 'Importar un archivo',
  importHint: 'Un archivo iCalendar (.ics). Sustituye lo importado antes en este calendario.',
  found_one: 'Tiene {{count}} evento entre hace un año y dentro de dos.',
  found_other: 'Tiene {{count}} eventos entre hace un año y dentro de dos.',
} satisfies Translation<typeof en>;
