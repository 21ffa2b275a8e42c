import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Grupos de prácticas',
  class: 'Clase',
  groups: 'Grupos',
  sessions: 'Próximas sesiones',
  addGroup: 'Añadir un grupo',
  addSession: 'Añadir una sesión',
  groupOf: 'Grupo de {{name}}',
  noGroup: 'Sin grupo',
  noGroups: 'Añade un grupo y luego asígnale personas.',
  nobody: 'Aún no hay nadie en esta clase.',
  noSessions: 'No hay ninguna prevista.',
  noClasses: 'Este dispositivo no tiene ninguna de tus clases',
  noClassesText: 'Los grupos son partes de una clase que impartes.',
  toClasses: 'Ir a las clases',
} satisfies Translation<typeof en>;
