import type { ProblemTexts } from '#core/problem';
import type { visitProblem } from '../../domain';

export default {
  'rating-unattended': 'Podrás valorar un evento cuando hayas ido.',
  'sign-up-over': 'Este evento ha terminado, o se ha cancelado.',
} satisfies ProblemTexts<typeof visitProblem>;
