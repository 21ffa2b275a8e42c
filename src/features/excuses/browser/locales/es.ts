import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Justificaciones',
  waiting: 'En espera',
  decided: 'Resueltas',
  none: 'No hay justificaciones',
  noneText: 'Puedes pedirla antes o después de faltar.',
  noneForStaff: 'Aquí llegan las que piden estudiantes y familiares. Para anotar una, busca al estudiante.',
  lookUp: 'Buscar un estudiante',
  askedBy: 'Pedida por {{name}}, {{moment}}',
  decidedBy: 'Resuelta por {{name}}',
  decide: 'Resolver',
  decideAgain: 'Cambiar la decisión',
  answer: 'Respuesta',
  answerHint: 'La pueden leer el estudiante y sus familiares.',
  withdraw: 'Retirar',
  withdrawn: 'Se retiró la justificación.',
  decisions: {
    excused: 'Justificada',
    exempt: 'Exenta',
    declined: 'Rechazada',
  },
  meanings: {
    excused: 'La falta queda justificada, con el peso que le dé el centro.',
    exempt: 'No tenía que asistir, así que no pesa nada.',
    declined: 'Las marcas quedan como las pusieron los docentes.',
  },
  ask: {
    title: 'Pedir justificación',
    for: 'Para',
    span: 'Qué abarca',
    spans: {
      days: 'Días completos',
      sessions: 'Algunas sesiones',
    },
    sessions: 'Sesiones',
    noSessions: 'No hay ninguna en estos días.',
    reason: 'Motivo',
    fileHint: 'Opcional: un certificado en PDF o en foto.',
    send: 'Enviar',
    sent: 'Se envió la justificación.',
  },
} satisfies Translation<typeof en>;
