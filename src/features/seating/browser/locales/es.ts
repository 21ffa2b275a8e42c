import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Plano de asientos',
  hint: 'Arrastra un asiento, muévelo con las flechas, o tócalo y toca después su nuevo lugar.',
  arrange: 'Ordenar',
  save: 'Guardar asientos',
  front: 'Frente del aula',
  free: 'Asiento libre',
  place: 'fila {{row}}, asiento {{column}}',
} satisfies Translation<typeof en>;
