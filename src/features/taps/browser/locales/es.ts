import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Tarjetas',
  tapNow: 'Acerca tu tarjeta',
  notTaking: 'No se están leyendo tarjetas',
  here: 'Han llegado {{here}} de {{total}}',
  start: 'Empezar con tarjetas',
  startText: 'Todos están ausentes hasta que acerquen su tarjeta.',
  startOverText:
    'Esta lista ya está empezada. Con tarjetas, quien no tenga marca propia estará ausente hasta que la acerque.',
  refused: 'No aceptada',
  meanings: { again: 'Ya ha entrado', exit: 'Salida', gone: 'Ya ha salido' },
  ways: { card: 'Con tarjeta', hand: 'A mano', other: 'Registro' },
  noTap: 'Sin lectura',
  byHandText: 'Quedará registrado como marcado a mano.',
  camera: 'Leer tarjetas impresas con la cámara',
  toRoll: 'Ir a la lista',
  assign: {
    text: 'La última tarjeta es desconocida.',
    title: 'Asignar la tarjeta',
    whose: '¿De quién es?',
    choose: 'Elige…',
    submit: 'Asignar',
  },
} satisfies Translation<typeof en>;
