import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Mis puntos',
  points_one: 'punto',
  points_other: 'puntos',
  level: 'Nivel {{number}}',
  toNext_one: 'Falta {{count}} punto para {{name}}',
  toNext_other: 'Faltan {{count}} puntos para {{name}}',
  top: 'Estás en el nivel más alto.',
  from: 'Desde {{points}} puntos',
  reached: 'Alcanzado',
  history: 'Historial',
  none: 'Aún no tienes puntos',
  noneText: 'Los concursos y los exámenes dan puntos al cerrarse.',
  toContests: 'Ver los concursos',
  levels: 'Niveles',
  levelsHint: 'Lo que ningún nivel abre queda solo para el personal.',
  add: 'Añadir un nivel',
  edit: 'Editar el nivel',
  removed: 'Se ha quitado el nivel.',
  nameHint: 'Sin nombre, se muestra su número.',
  needed: 'Puntos necesarios',
  opens: 'Abre',
  unlocks: {
    materials: 'Añadir materiales',
    studyGroups: 'Crear grupos de estudio',
    contests: 'Crear concursos',
  },
  locked: {
    materials: 'Podrás añadir materiales con {{needed}} puntos. Tienes {{points}}.',
    studyGroups: 'Podrás crear grupos de estudio con {{needed}} puntos. Tienes {{points}}.',
    contests: 'Podrás crear concursos con {{needed}} puntos. Tienes {{points}}.',
  },
} satisfies Translation<typeof en>;
