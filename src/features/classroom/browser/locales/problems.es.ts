import type { ProblemTexts } from '#core/problem';
import type { classroomProblem } from '../../domain';

export default {
  'post-not-found': 'Esta publicación no existe, o no puedes verla.',
  'comment-not-found': 'Este comentario no existe, o no puedes verlo.',
  'post-empty': 'Escribe algo o añade un archivo.',
  'classroom-archived': 'Esta clase está archivada, así que su aula solo se puede leer.',
  'too-many-posts': 'Escribes muy deprisa. Espera un minuto y vuelve a enviarlo.',
} satisfies ProblemTexts<typeof classroomProblem>;
