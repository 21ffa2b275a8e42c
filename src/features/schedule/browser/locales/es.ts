import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Horario',
  whose: 'De quién es el horario',
  mine: 'Mi horario',
  by: {
    teacher: 'Docentes',
    room: 'Aulas',
    group: 'Grupos',
  },
  views: {
    day: 'Día',
    week: 'Semana',
    exams: 'Exámenes',
  },
  earlier: 'Antes',
  later: 'Después',
  toToday: 'Volver a hoy',
  none: 'No hay clases en esas fechas',
  noneHint: 'Lo que programa tu centro aparece aquí solo. Con «Propio» añades lo demás.',
  noExams: 'No hay exámenes previstos',
  isOff: 'No se imparte',
  own: 'Propio',
  ownToday: 'Lo tuyo, hoy',
  add: {
    lesson: 'Añadir una clase',
    exam: 'Añadir un examen',
  },
  feed: {
    title: 'En tu propia aplicación de calendario',
    hint: 'Una dirección privada con tu horario, para suscribirte.',
    once: 'Cópiala ahora: solo se muestra una vez. Quien la tenga puede leer tu horario.',
    make: 'Crear la dirección',
    renew: 'Crear una dirección nueva',
    end: 'Anularla',
    ended: 'Esa dirección ya no funciona.',
  },
  reminders: {
    title: 'Recordatorios en este dispositivo',
    hint: 'Con las notificaciones push activadas, llegan también con Adsum cerrado.',
    class: 'Antes de una clase',
    exam: 'Antes de un examen',
    event: 'Antes de un evento',
    deadline: 'Antes de un plazo',
    off: 'Sin recordatorio',
    own: 'Otra antelación',
    allow: 'Configurar las notificaciones push',
  },
  reminding: {
    class: 'Clase',
    exam: 'Examen',
    event: 'Evento',
    deadline: 'Vence',
  },
} satisfies Translation<typeof en>;
