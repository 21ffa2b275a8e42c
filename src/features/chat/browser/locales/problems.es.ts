import type { ProblemTexts } from '#core/problem';
import type { chatProblem } from '../../domain';

export default {
  'conversation-not-found': 'Esta conversación no existe, o no estás en ella.',
  'message-not-found': 'Este mensaje no existe, o no puedes verlo.',
  'recipient-not-found': 'No puedes escribir a esta persona.',
  'conversation-closed': 'No puedes escribir en esta conversación.',
  'message-empty': 'Escribe algo o añade un archivo.',
  'message-key-taken': 'Ya has enviado otro mensaje con esta clave.',
  'too-many-messages': 'Escribes muy deprisa. Tus mensajes saldrán en un minuto.',
  'too-many-conversations': 'Has empezado muchas conversaciones. Inténtalo dentro de una hora.',
  'group-full': 'Un grupo puede tener como mucho {{limit}} personas.',
  'administrator-unblockable': 'No se puede bloquear a la administración. Puedes denunciar un mensaje suyo.',
} satisfies ProblemTexts<typeof chatProblem>;
