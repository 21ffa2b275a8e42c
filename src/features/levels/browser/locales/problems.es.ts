import type { ProblemTexts } from '#core/problem';
import type { levelProblem } from '../../domain';

export default {
  'level-too-low': 'Esto se abre con {{needed}} puntos, y tienes {{points}}. Se ganan en concursos y exámenes.',
  'level-never': 'En este centro, solo el personal puede hacer esto.',
} satisfies ProblemTexts<typeof levelProblem>;
