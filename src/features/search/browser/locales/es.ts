import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  box: 'Personas, clases, aulas o pantallas',
  people: 'Personas',
  classes: 'Clases',
  rooms: 'Aulas y lugares',
  screens: 'Pantallas',
  onDevice: 'El servidor no respondió, así que solo se buscó en este dispositivo.',
  count_one: '{{count}} resultado',
  count_other: '{{count}} resultados',
} satisfies Translation<typeof en>;
