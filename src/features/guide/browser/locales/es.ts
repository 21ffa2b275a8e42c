import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  manage: 'Editar',
  removed: 'Se ha quitado {{name}}.',
  removeText: 'Se quita con todo lo que contiene. No se puede deshacer.',
  readAt: 'Leído el {{moment}}',
  import: 'Importar',
  skipped_one: 'Se omite {{count}}',
  skipped_other: 'Se omiten {{count}}',
  choosePicture: 'Elegir una imagen',
  removePicture: 'Quitar la imagen',
  notPicture: 'Este archivo no es una imagen que este navegador pueda leer.',
  byAdministrators: 'Aparecerá aquí cuando la administración lo añada.',
} satisfies Translation<typeof en>;
