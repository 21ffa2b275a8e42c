import type { ProblemTexts } from '#core/problem';
import type { nearbyProblem } from '../../domain';

export default {
  'radio-lost': 'Se ha cortado la conexión con el teléfono de tu docente. Reintentando.',
  'radio-weak': 'El teléfono de tu docente está demasiado lejos. Acércate.',
  'radio-stale': 'Esa respuesta era de un desafío anterior, y se ha rechazado.',
  'radio-unknown': 'El teléfono de tu docente no conoce el tuyo, que quizá es nuevo. Pide que te marquen a mano.',
  'radio-forged': 'La firma de tu respuesta no es válida. Pide que te marquen a mano.',
  'radio-revoked': 'Este teléfono fue revocado. Usa el que tienes vinculado.',
  'radio-by-hand': 'Tu docente te ha marcado como ausente. Habla con tu docente o muestra tu pase.',
  'radio-other-group': 'Ese teléfono pasa lista a otro grupo. Buscando el del tuyo.',
  'radio-not-found': 'No se ha oído el teléfono de ningún docente. Únete otra vez, o enseña tu pase.',
  'radio-needs-key': 'Este teléfono aún no tiene clave. Debe ser el vinculado, y haberse conectado alguna vez.',
} satisfies ProblemTexts<typeof nearbyProblem>;
