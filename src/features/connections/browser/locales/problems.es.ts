import type { ProblemTexts } from '#core/problem';
import type { connectionProblem } from '../../domain';

export default {
  'run-under-way': 'Ya hay otra ejecución en curso. Espera a que termine.',
  'secret-unreadable': 'No se puede descifrar el secreto guardado de esta conexión. Introdúcelo de nuevo.',
  'too-many-removals':
    'Esto quitaría a {{count}} de {{total}} personas, así que no se cambió nada. Revisa el origen y confírmalo si es correcto.',
  'dates-ambiguous': 'La fecha {{text}} puede llevar primero el día o el mes. Elige el orden de las fechas.',
} satisfies ProblemTexts<typeof connectionProblem>;
