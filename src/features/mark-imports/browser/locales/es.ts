import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  section: 'Marcas desde un archivo',
  title: 'Importar marcas',
  hint: 'Un informe de asistencia de Zoom o Teams, los archivos de asistencia de Moodle o un informe exportado por Adsum. Antes verás una vista previa.',
  session: 'Sesión',
  fromFile: 'Según el archivo',
  zone: 'Zona horaria del archivo',
  length: 'Minutos de las sesiones nuevas',
  formats: {
    report: 'Un informe de Adsum',
    'moodle-report': 'Un informe de Moodle',
    'moodle-sessions': 'Sesiones para Moodle',
    'moodle-marks': 'Las marcas de una sesión',
    meeting: 'El informe de una reunión',
  },
  unchanged: 'Ya coinciden: {{count}}',
  replace: 'Corregir también las marcas que no se importaron',
  moodlePoints: 'Calcular los porcentajes de esta clase como Moodle',
  words: 'Qué significan los estados del archivo',
  choose: 'Elegir…',
  names: '¿Quiénes son?',
  namesHint: 'Tus respuestas se recuerdan para esta clase.',
  nobody: 'Nadie de la clase',
  thresholds:
    'De {{minutes}} minutos, presente desde el {{presentFrom}} % y tarde desde el {{lateFrom}} %, según los ajustes de la clase.',
  minutes: '{{count}} min',
  noMembers: 'La clase aún no tiene a nadie.',
  imported: 'Importado. Marcas: {{count}}',
} satisfies Translation<typeof en>;
