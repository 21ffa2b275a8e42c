import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Copias de seguridad',
  hint: 'Copias de todo lo que hay en este servidor: datos, fotos y claves.',
  open: 'Ver las copias o hacer una',
  failing: 'Ha fallado',
  off: 'Este servidor no hace copias. Quien lo administra puede indicarle una carpeta para ellas con --backup-folder.',
  last: 'La última copia se hizo el {{moment}}.',
  noneYet: 'Aún no hay ninguna copia.',
  failed: 'La copia del {{moment}} falló: {{cause}}',
  every_one: 'Se hace una copia cada hora.',
  every_other: 'Se hace una copia cada {{count, number}} horas.',
  next: 'La próxima toca el {{moment}}.',
  unscheduled: 'No hay copias programadas. Quien administra el servidor puede activarlas con --backup-hours.',
  keep_one: 'La más reciente se guarda en el servidor, en',
  keep_other: 'Las {{count, number}} más recientes se guardan en el servidor, en',
  now: 'Hacer una copia ahora',
  made: 'Copia hecha.',
  kept: 'En el servidor',
  keptHint:
    'Contienen todos los datos y las claves de firma, así que no se pueden descargar aquí. Quien administra el servidor debería copiarlas a otra máquina, y puede recuperar una con «adsum restore».',
  none: 'Aún ninguna',
  scheduled: 'Programada',
  manual: 'Hecha a petición',
  megabytes: '{{size, number}} MB',
} satisfies Translation<typeof en>;
