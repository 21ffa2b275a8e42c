import type { ProblemTexts } from '#core/problem';
import type { eventProblem } from '../../domain';

export default {
  'public-event-not-found': 'Este evento no existe, o no es tuyo.',
  'sitting-backwards': 'Cada fecha debe terminar después de empezar.',
  'sitting-attended': 'El {{day}} entró gente, así que esa fecha se conserva.',
  'ages-backwards': 'La edad máxima es menor que la mínima.',
  'organiser-not-found': 'Esta persona no organiza eventos aquí.',
  'feed-not-found': 'Este calendario no existe, o no es tuyo.',
  'too-many-feeds': 'Se pueden seguir hasta {{limit}} calendarios.',
  'too-many-sittings': 'Tiene más de {{limit}} fechas.',
  'event-untitled': 'No tiene título.',
} satisfies ProblemTexts<typeof eventProblem>;
