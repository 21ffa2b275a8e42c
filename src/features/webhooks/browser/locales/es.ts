import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  hint: 'Otros sistemas se enteran de lo que pasa aquí en uno o dos minutos.',
  add: 'Añadir un webhook',
  none: 'Aún no hay webhooks',
  noneText: 'Añade la dirección en la que escucha un sistema tuyo.',
  receivers: 'Receptores',
  address: 'Dirección',
  tellOf: 'Avisarle de',
  topics: {
    marks: 'Marcas',
    sessions: 'Sesiones cerradas',
    excuses: 'Justificaciones',
    warnings: 'Alertas',
  },
  isOn: 'Activado',
  isOff: 'Desactivado',
  secret: 'Secreto de firma',
  secretHint:
    'Cópialo ahora: solo se muestra una vez. El receptor comprueba con él cada mensaje, según Standard Webhooks.',
  replaceSecret: 'Sustituir el secreto',
  sendNow: 'Enviar ahora lo pendiente',
  showLog: 'Ver su registro',
  removeText: 'Se elimina con su registro, y lo pendiente no se envía.',
  log: 'Registro de {{name}}',
  noDeliveries: 'Todavía no se ha enviado nada.',
  sent: 'El mensaje',
  waiting: 'Pendientes: {{count}}',
  failed: 'Abandonados: {{count}}',
  tries: '{{count}} intentos',
  next: 'De nuevo el {{moment}}',
  states: {
    waiting: 'Pendiente',
    delivered: 'Entregado',
    failed: 'Abandonado',
  },
} satisfies Translation<typeof en>;
