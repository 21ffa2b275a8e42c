import type { ProblemTexts } from '#core/problem';
import type { guideProblem } from '../../domain';

export default {
  'entry-of-guide-not-found': 'Esto no está en la guía. Puede que se haya quitado.',
  'guide-full': 'La guía admite como mucho {{limit}} de estos.',
} satisfies ProblemTexts<typeof guideProblem>;
