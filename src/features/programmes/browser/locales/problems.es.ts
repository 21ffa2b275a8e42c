import type { ProblemTexts } from '#core/problem';
import type { programmeProblem } from '../../domain';

export default {
  'programme-not-found': 'Este programa no existe, o no es tuyo.',
  'campaign-not-found': 'Esta campaña no existe.',
  'campaign-backwards': 'Una campaña no puede terminar antes de empezar.',
  'campaigns-overlap': 'Estos días se solapan con la campaña «{{name}}».',
  'campaign-has-certificates': 'Se han emitido certificados de esta campaña, así que se conserva.',
  'batch-not-found': 'Este lote de pases no existe.',
  'serial-outside-batch': 'Los pases de este lote van del {{first}} al {{last}}.',
  'programme-pass-unknown': 'Ningún pase tiene este código. Revísalo y vuelve a intentarlo.',
  'programme-pass-blocked': 'Este pase está bloqueado. Pide otro en el centro.',
} satisfies ProblemTexts<typeof programmeProblem>;
