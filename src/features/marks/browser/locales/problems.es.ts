import type { ProblemTexts } from '#core/problem';
import type { markProblem } from '../../domain';

export default {
  'id-reused': 'Ya hay otro registro con este identificador y distinto contenido.',
  'not-enrolled': 'Esta persona nunca ha estado matriculada en la clase.',
  'evidence-not-found': 'Esta foto se ha borrado, o no es de una de tus clases.',
  'session-published': 'Esta sesión se publicó en ILIAS y está bloqueada. Supervisión puede desbloquearla.',
  'edit-time-over': 'Terminó el plazo para cambiar esta lista. Supervisión aún puede cambiarla.',
  'delivered-too-late':
    'Esto llegó al servidor fuera del plazo de cambios, y tu centro no lo acepta. Supervisión puede anotarlo.',
  'reason-required': 'Terminó el plazo para cambiar esta lista, así que el cambio necesita un motivo.',
  'exit-without-entry': 'Una salida necesita una entrada anterior.',
  'note-mismatch': 'El texto de la nota no coincide con su huella.',
  'session-times-invalid': 'Una sesión debe terminar después de empezar y durar como mucho un día.',
} satisfies ProblemTexts<typeof markProblem>;
