import type { ProblemTexts } from '#core/problem';
import type { gradebookProblem } from '../../domain';

export default {
  'course-in-catalogue':
    '{{code}} está en el catálogo y esta clase no. Un supervisor puede poner sus calificaciones finales.',
  'assessment-not-found': 'Esta evaluación no existe en ninguna de tus clases.',
  'assessment-name-taken': 'Esta clase ya tiene una evaluación llamada «{{name}}».',
  'assessment-changed': 'Alguien ha cambiado esta evaluación entretanto. Cierra esto y vuelve a abrirlo.',
  'too-many-assessments': 'Una clase puede tener hasta {{limit}} evaluaciones.',
  'maximum-below-score': 'Alguien tiene un {{score}}, así que el máximo no puede ser menor.',
  'attendance-is-derived':
    'Las puntuaciones de asistencia salen de las listas. No se pueden escribir ni pasar a otro tipo.',
  'score-unreadable':
    '«{{text}}» no es una puntuación. Escribe un número con dos decimales como máximo, o «ex» para exento.',
  'score-too-high': '{{score}} supera el máximo de {{maximum}}.',
  'score-changed': '{{name}} lo ha cambiado entretanto.',
  'score-twice': 'Una fila anterior da otra puntuación a este estudiante.',
  'no-score-column': 'Ninguna columna lleva el nombre de una evaluación. Elige de qué evaluación es el archivo.',
  'scores-unpublished': 'Publica antes «{{name}}»: las notas finales salen de lo que el alumnado puede ver.',
  'final-grade-changed': 'La nota final de {{name}} ha cambiado entretanto. Revísala y vuelve a intentarlo.',
} satisfies ProblemTexts<typeof gradebookProblem>;
