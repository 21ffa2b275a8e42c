import type { ProblemTexts } from '#core/problem';
import type { plannerProblem } from '../../domain';

export default {
  'planner-full': 'Una agenda admite como mucho {{limit}} elementos. Elimina los que ya no necesites.',
  'planner-file-unreadable': 'Este archivo no se exportó de una agenda de Adsum, o está dañado.',
  'not-a-photo': 'Este archivo no es una imagen que este navegador pueda leer.',
  'microphone-unavailable': 'No se puede usar el micrófono. Permítelo para este sitio, que necesita HTTPS.',
} satisfies ProblemTexts<typeof plannerProblem>;
