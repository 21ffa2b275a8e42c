import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Archivos',
  attach: 'Añadir archivos',
  replace: 'Sustituir el archivo',
  remove: 'Quitar {{name}}',
  uploading: 'Subiendo {{name}}',
  tooMany: 'Caben {{most}} archivos. El resto no se ha añadido.',
  fileMegabytes: 'Archivo más grande, en MB',
  studentMegabytes: 'Espacio por estudiante o familiar, en MB',
  staffMegabytes: 'Espacio por miembro del personal, en MB',
  own: 'Mis archivos',
  used: '{{used}} de {{quota}}',
} satisfies Translation<typeof en>;
