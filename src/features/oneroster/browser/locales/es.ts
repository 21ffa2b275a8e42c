import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  hint: 'Centros, periodos, asignaturas, clases, personas, tutores y matrículas desde tu sistema de gestión.',
  importFile: 'Importar un paquete',
  fileHint: 'Un zip de OneRoster 1.1 o 1.2, completo o de cambios, de hasta 40 MB. Antes verás una vista previa.',
  import: 'Importar',
  holds: 'Para {{sites}}. Personas en el paquete: {{people}}. Clases: {{classes}}. Matrículas: {{enrolments}}.',
  removals:
    '{{count}} personas dejarían el centro o una clase. Son muchas: puede que el paquete esté incompleto. Su historial se conserva.',
  confirm: 'Es correcto',
  notes: 'Filas que revisar',
  row: '{{file}}, fila {{row}}',
  school: 'Solo este centro',
  allSchools: 'Todos los del paquete',
  nightly: 'Cada noche',
  nightlyHint: 'Adsum descarga el zip de esta dirección. Se detiene y te avisa si fuera a quitar a muchas personas.',
  address: 'Dirección del zip',
  token: 'Token de portador',
  tokenHint: 'Si la dirección lo necesita.',
  tokenKept: 'Si lo dejas vacío, se conserva el guardado.',
  fetch: 'Descargar ahora',
  stop: 'Dejar de descargar',
  stopped: 'Adsum ya no descarga paquetes.',
} satisfies Translation<typeof en>;
