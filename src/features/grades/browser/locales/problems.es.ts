import type { ProblemTexts } from '#core/problem';
import type { gradeProblem } from '../../domain';

export default {
  'own-result': 'Tus propias calificaciones debe ponerlas o cambiarlas otra persona.',
  'decimal-unreadable': '{{label}}: escribe un número con dos decimales como máximo, por ejemplo 7,5.',
  'grade-twice': 'La nota «{{name}}» está repetida, o es una de las que quedan fuera de las medias.',
  'grade-floor-twice': 'Dos notas empiezan en el {{percent}} %.',
  'scale-floorless': 'Una nota debe empezar en el 0 %, para que toda media tenga la suya.',
  'grade-unknown': 'La escala no tiene la nota «{{name}}».',
  'result-not-found': 'Este resultado no está en el expediente, o ha cambiado entretanto.',
  'credits-unreadable': 'Los créditos son un número mayor que 0 y hasta {{most}}, como 6 o 4,5.',
  'grade-missing': 'Elige una nota.',
  'gpa-unreadable': 'La media es un número de 0 a {{most}}, con dos decimales como máximo.',
} satisfies ProblemTexts<typeof gradeProblem>;
