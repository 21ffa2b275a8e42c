import type { ProblemTexts } from '#core/problem';
import type { oneRosterProblem } from '../../domain';

export default {
  'bundle-not-zip': 'Un paquete de OneRoster es un zip de archivos CSV, y este no lo es o está dañado.',
  'bundle-empty': 'Esto no tiene ningún archivo de OneRoster, como users.csv o classes.csv.',
  'bundle-version': 'Este paquete es de OneRoster {{version}}. Se pueden leer las versiones 1.1 y 1.2.',
  'bundle-lacks-column': '{{file}} no tiene una columna llamada {{column}}.',
  'bundle-too-large': '{{file}} tiene más de {{limit}} filas.',
  'bundle-school-unknown': 'El paquete no tiene ningún centro llamado «{{name}}».',
  'bundle-school-needed': 'El paquete tiene varios centros. Indica cuál es este: {{names}}.',
  'bundle-source-missing': 'No hay ninguna dirección de la que descargar paquetes.',
  'bundle-row-lacks': 'Le falta {{column}}.',
  'bundle-row-repeated': 'Una fila anterior tiene el mismo sourcedId.',
  'bundle-row-date': 'Su {{column}} no es una fecha, o sus fechas no están en orden.',
  'bundle-row-unknown': 'Su {{column}} no está en este paquete ni en uno anterior.',
  'bundle-row-role': 'No tiene ningún rol que Adsum importe.',
  'bundle-row-taken': 'Se importó sin su {{column}}, que ya tiene otra persona.',
  'bundle-term-overlaps': 'Se solapa con el periodo {{name}}.',
} satisfies ProblemTexts<typeof oneRosterProblem>;
