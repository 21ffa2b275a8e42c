import type { ProblemTexts } from '#core/problem';
import type { excuseProblem } from '../../domain';

export default {
  'excuse-not-found': 'Esta justificación no existe, o no es de las tuyas.',
  'excuse-too-long': 'Una justificación puede abarcar como máximo {{days}} días.',
  'excuse-session-unknown': 'Una de estas sesiones no está en el horario del estudiante en esos días.',
  'excuse-decided': 'Esta justificación ya está resuelta, así que no se puede cambiar.',
  'too-many-excuses': 'Ya hay {{count}} justificaciones en espera. Retira una, o espera la respuesta.',
  'excuse-not-yours': 'Esta justificación debe resolverla supervisión, y nadie resuelve la suya ni la de sus hijos.',
  'not-an-attachment': 'Este archivo no es un PDF ni una imagen JPEG, PNG o WebP.',
} satisfies ProblemTexts<typeof excuseProblem>;
