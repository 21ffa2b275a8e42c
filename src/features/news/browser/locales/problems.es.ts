import type { ProblemTexts } from '#core/problem';
import type { newsProblem } from '../../domain';

export default {
  'feed-unreadable': 'Esto no es un canal RSS o Atom, o está incompleto.',
} satisfies ProblemTexts<typeof newsProblem>;
