import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  signIn: 'Entrar',
  username: 'Usuario',
  passwordHint: 'Al menos {{length}} caracteres. Varias palabras sueltas son fáciles de recordar.',
  forgotten: '¿Has olvidado la contraseña? Administración puede darte un enlace para poner otra.',
  otherNames: 'O tu correo, número de matrícula o teléfono.',
  suggest: 'Sugerir una segura',
  signUp: 'Crear una cuenta',
  signInWith: 'Entrar con {{name}}',
  usePasskey: 'Usar una llave de acceso',
  contact: 'Contacto',
  privacyNotice: 'Aviso de privacidad',
  code: 'Código',
  codeHint: 'El de tu aplicación de autenticación, o uno de tus códigos de recuperación.',
  setUpPending: 'Aún no hay ninguna cuenta. Abre el enlace de un solo uso que mostró el servidor al arrancar.',
  haveSlip: 'Tengo una invitación',
  resetLink: '¿Olvidaste tu contraseña?',
  site: 'Centro o campus',
  whatsOn: 'Agenda de eventos',
  chooseSite: 'Elige un centro',
  chooseSiteText: 'Puedes cambiar después, en Cuenta.',
} satisfies Translation<typeof en>;
