import type { ProblemTexts } from '#core/problem';
import type { busProblem } from '../../domain';

export default {
  'gtfs-not-zip': 'Un archivo GTFS es un zip, y este no lo es o está dañado.',
  'gtfs-lacks': 'A este archivo GTFS le falta {{name}}.',
  'gtfs-too-large': 'Este archivo tiene más de {{limit}} de {{name}}. Redúcelo a las líneas que sirven al campus.',
  'gtfs-bad-value': '«{{value}}» no es un valor válido de {{name}}.',
  'gtfs-unknown': 'Nombra el {{name}} «{{value}}», que no está en el archivo.',
  'gtfs-untimed': 'Necesita dos paradas, y horas que nunca retrocedan, al menos en la primera y la última.',
  'bus-time-unreadable': '«{{text}}» no es una hora. Escribe 7:30, o 7:00-9:00/20 para cada 20 minutos.',
  'bus-stop-in-use': 'La línea {{name}} pasa por esta parada. Quítala antes de la línea.',
  'bus-takes-no-requests': 'En esta línea no se puede pedir asiento.',
  'bus-not-running': 'Ese autobús no sale en los próximos {{days}} días.',
} satisfies ProblemTexts<typeof busProblem>;
