import type { ProblemTexts } from '#core/problem';
import type { selectionProblem } from '../../domain';

export default {
  'offering-not-found': 'Esta asignatura no está en el catálogo.',
  'offering-twice': 'Este grupo de {{name}} ya está en el catálogo.',
  'offering-chosen': 'Hay estudiantes que han elegido esta asignatura, así que sigue en el catálogo tal cual.',
  'seats-below-taken': 'Ya hay {{count}} plazas ocupadas.',
  'selection-not-found': 'No hay selección de asignaturas para este periodo, o no tutorizas a este estudiante.',
  'selection-closed': 'Hoy no está abierta la selección de asignaturas.',
  'selection-uncleared': 'Tesorería aún no ha dado su autorización para este periodo.',
  'selection-locked': 'Esta selección ya se envió. Se podrá cambiar cuando el tutor la devuelva.',
  'selection-unsent': 'Esta selección no espera esa decisión. Puede que se haya resuelto entretanto.',
  'selection-empty': 'Elige antes una asignatura.',
  'comment-needed': 'Indica qué debe cambiar el estudiante.',
  'seats-gone': 'La última plaza de {{name}} está ocupada.',
  'credits-over': 'Serían {{credits}} créditos, y el límite es {{limit}}.',
  'prerequisite-unmet': 'Antes hay que aprobar {{names}}.',
  'section-twice': 'Ya has elegido otro grupo de {{name}}.',
} satisfies ProblemTexts<typeof selectionProblem>;
