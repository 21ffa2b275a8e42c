import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  join: 'Unirse a una clase',
  code: 'Código de la clase',
  codeHint: 'Tu docente te da este código y uno de acceso.',
  find: 'Buscar',
  accessCode: 'Código de acceso',
  submit: 'Unirse',
  invite: 'Invitar con un enlace',
  inviteHint: 'Cualquier estudiante del centro que tenga este enlace puede unirse. Un código nuevo lo anula.',
  noGroup: 'Sin grupo',
  inGroup: 'Estás en {{name}}.',
  joined: 'Te uniste con un código de acceso.',
  leave: 'Dejar la clase',
  leaveText: 'Hoy será tu último día. Tus marcas se conservan, y necesitarás un código de acceso para volver.',
  left: 'Has dejado la clase.',
  codes: {
    title: 'Códigos de acceso',
    hint: 'Los estudiantes buscan la clase como {{code}} y se unen a un grupo con su código de acceso.',
    of: 'el acceso a {{name}}',
    open: 'Permitir que se unan',
    renew: 'Crear un código nuevo',
    close: 'Cerrar a estudiantes',
    closed: 'Cerrado',
  },
} satisfies Translation<typeof en>;
