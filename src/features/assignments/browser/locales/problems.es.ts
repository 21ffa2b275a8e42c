import type { ProblemTexts } from '#core/problem';
import type { assignmentProblem } from '../../domain';

export default {
  'assignment-not-found': 'Esta tarea no existe, o no puedes verla.',
  'submission-empty': 'Añade un archivo o escribe una respuesta antes de entregar.',
  'submission-changed':
    'Este trabajo se ha vuelto a entregar o se ha corregido mientras lo tenías abierto. Ábrelo de nuevo.',
} satisfies ProblemTexts<typeof assignmentProblem>;
