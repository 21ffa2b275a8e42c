import type { ProblemTexts } from '#core/problem';
import type { moderationProblem } from '../../domain';

export default {
  'complaint-not-found': 'Esta denuncia no existe.',
  'complaint-decided': 'Esta denuncia ya está resuelta.',
  'too-many-complaints': 'Has enviado {{limit}} denuncias en una hora. Inténtalo más tarde.',
} satisfies ProblemTexts<typeof moderationProblem>;
