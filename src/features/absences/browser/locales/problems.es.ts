import type { ProblemTexts } from '#core/problem';
import type { absenceProblem } from '../../domain';

export default {
  'rules-plan-not-found': 'Este plan de estudios no existe.',
  'report-too-long': 'Un informe de todo el centro puede abarcar como máximo {{days}} días.',
} satisfies ProblemTexts<typeof absenceProblem>;
