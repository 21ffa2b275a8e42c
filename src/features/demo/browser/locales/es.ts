import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  pass: 'Probar el pase de la demo',
  cards: {
    title: 'Acercar una tarjeta ficticia',
    hint: 'Sustituyen a un lector. El PIN de cada docente es {{pin}}.',
    staff: 'Personal',
    pupil: 'Estudiante',
    blocked: 'Tarjeta perdida',
    unknown: 'Tarjeta desconocida',
  },
  title: 'Prueba la demostración',
  hint: 'El centro y las personas son ficticios. Todo empieza de nuevo al arrancar el servidor.',
} satisfies Translation<typeof en>;
