import type { ProblemTexts } from '#core/problem';
import type { libraryProblem } from '../../domain';

export default {
  'material-not-found': 'Este material no existe. Puede que se haya quitado.',
  'material-own': 'No puedes valorar tu propio material.',
} satisfies ProblemTexts<typeof libraryProblem>;
