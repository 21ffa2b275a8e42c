import type { ProblemTexts } from '#core/problem';
import type { quizProblem } from '../../domain';

export default {
  'quiz-not-found': 'Este cuestionario no existe, o no puedes verlo.',
  'attempt-not-found': 'Este intento no existe, o no puedes verlo.',
  'question-not-found': 'Este cuestionario no tiene esa pregunta u opción.',
  'question-needs-options': 'La pregunta {{number}} necesita al menos dos opciones.',
  'question-needs-key': 'La pregunta {{number}} necesita su respuesta correcta.',
  'question-needs-one-key': 'La pregunta {{number}} debe tener una sola opción correcta.',
  'quiz-window': 'Debe cerrarse después de abrirse.',
  'quiz-empty': 'Añade una pregunta antes de publicarlo.',
  'quiz-changed': 'Alguien lo ha cambiado desde que lo abriste. Ábrelo de nuevo.',
  'quiz-begun':
    'Ya hay intentos, así que sigue publicado y conserva su clase, sus preguntas y sus opciones. Aún puedes corregir textos, puntuaciones y respuestas correctas.',
  'quiz-revealed':
    'Se ha cerrado y sus respuestas ya se han mostrado, así que no puede volver a abrirse. Haz una copia.',
  'quiz-not-open': 'Ahora no está abierto.',
  'quiz-own': 'Puedes ver las respuestas, así que no puedes participar.',
  'quiz-needs-points': 'Necesitas {{points}} puntos para participar.',
  'quiz-needs-class': 'Solo pueden participar estudiantes de {{name}}.',
  'quiz-no-attempts': 'Has usado todos tus intentos.',
  'attempt-ended': 'El intento ya había terminado cuando llegó la respuesta, así que no cuenta.',
  'attempt-running': 'Este intento sigue en curso.',
  'marks-above-question': 'Esta pregunta vale como mucho {{marks}}.',
  'contest-final': 'Este concurso se ha cerrado, así que solo la administración puede cambiarlo.',
  'contest-needs-field': 'Indica el área del concurso.',
  'contest-points-limit': 'El concurso de un estudiante puede valer como mucho {{points}} puntos.',
  'too-many-contests': 'Un estudiante puede crear {{weekly}} concursos por semana.',
} satisfies ProblemTexts<typeof quizProblem>;
