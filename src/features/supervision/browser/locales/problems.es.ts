import type { ProblemTexts } from '#core/problem';
import type { supervisionProblem } from '../../domain';

export default {
  'period-not-found': 'El turno de esta clase no tiene la hora {{period}}.',

  'own-class-as-student': 'Eres estudiante de esta clase, así que no puedes pasar su lista.',
} satisfies ProblemTexts<typeof supervisionProblem>;
