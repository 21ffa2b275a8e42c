import type { ProblemTexts } from '#core/problem';
import type { markImportProblem } from '../../domain';

export default {
  'marks-file-unknown':
    'No es ninguno de los archivos que se pueden leer: un informe por sesión de Moodle o Adsum, una lista de sesiones o marcas para Moodle, o un informe de Zoom o Teams.',
  'marks-too-many': 'Un archivo puede tener como máximo {{marks}} marcas y {{sessions}} sesiones.',
  'marks-need-session': 'Este archivo no dice de qué sesión trata. Elige una.',
  'marks-outside-session':
    'Las horas de este archivo, desde {{from}}, caen fuera de la sesión. Revisa la sesión y la zona horaria.',
  'marks-unknown-person': 'Nadie de la clase es «{{who}}».',
  'marks-repeated-person': 'Una fila anterior trata de la misma persona.',
  'marks-unknown-status': '«{{text}}» no es un estado conocido. Indica qué significa.',
  'marks-bad-time': '«{{text}}» no es una fecha u hora que se pueda leer.',
  'marks-other-course': 'Es del curso {{course}}.',
  'marks-several-groups':
    'Se importaron las marcas de {{name}}, pero solo su primer grupo. Una sesión de otro cuenta como visita, y puede recuperar una ausencia.',
  'marks-kept': '{{name}} tiene otra marca el {{when}}, que se conserva.',
} satisfies ProblemTexts<typeof markImportProblem>;
