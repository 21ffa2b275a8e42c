import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Guía e información',
  pages: {
    help: 'Ayuda',
    about: 'Acerca de',
    contact: 'Contacto',
    tips: 'Consejos',
  },
  usual: {
    help: 'Hoy muestra lo que hay ahora. Clases reúne cada clase con su asistencia y su trabajo. Lo que has abierto en este dispositivo se puede leer sin red, y lo que escribes se envía cuando vuelve.',
    about: 'Adsum es software libre que tu centro gestiona por sí mismo. Tus datos se quedan en su servidor.',
    contact: 'La administración de tu centro puede ayudarte con tu cuenta y tus datos.',
    tips: 'Añade Adsum a tu pantalla de inicio y se abrirá también sin red.\nElige colores y recordatorios en Cuenta.',
  },
  version: 'Adsum {{version}}',
  writeInApp: 'Escribir a la administración',
  pageHint: 'Deja ambos vacíos para usar el texto de Adsum.',
  tipsHint: 'Un consejo por línea. Deja ambos vacíos para usar los de Adsum.',
  tip: 'Consejo {{number}} de {{total}}',
  nextTip: 'Siguiente consejo',
  hideTips: 'Ocultar los consejos',
  look: 'Aspecto',
  colour: 'Color',
  background: 'Fondo',
  colours: {
    indigo: 'Índigo',
    teal: 'Turquesa',
    green: 'Verde',
    purple: 'Morado',
    rose: 'Rosa',
    slate: 'Pizarra',
  },
  backgrounds: {
    plain: 'Liso',
    tinted: 'Teñido',
    paper: 'Papel',
  },
  options: 'Lo que se ofrece a todos',
  usualOf: '{{label}} por defecto',
  minutes: 'Minutos de antelación de los recordatorios',
  minutesHint: 'Separados por comas. El primero es el valor por defecto.',
  contactAddress: 'Correo de la página de contacto',
} satisfies Translation<typeof en>;
