import type { ProblemTexts } from '#core/problem';
import type { joiningProblem } from '../../domain';

export default {
  'open-class-not-found': 'Ninguna clase a la que puedas unirte tiene este código. Consúltalo con tu docente.',
  'access-code-wrong': 'Este no es el código de acceso de ese grupo. Consúltalo con tu docente.',
  'too-many-access-codes': 'Demasiados códigos de acceso erróneos. Inténtalo de nuevo en {{minutes}} minutos.',
  'already-in-group': 'Ya estás en «{{name}}». Déjalo antes de unirte a otro grupo.',
} satisfies ProblemTexts<typeof joiningProblem>;
