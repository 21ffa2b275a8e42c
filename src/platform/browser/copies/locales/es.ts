import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  age: 'No hay conexión con el servidor. Esta copia es de {{age}} ({{moment}}).',
  changes: {
    title: 'Cambios en las clases',
    waiting: 'Pendiente de envío',
    group: 'Grupo nuevo',
    move: 'Cambio de grupo',
    session: 'Sesión nueva',
    card: 'Tarjeta asignada',
    'refused-card': 'Tarjeta rechazada',
    seating: 'Plano de asientos',
  },
} satisfies Translation<typeof en>;
