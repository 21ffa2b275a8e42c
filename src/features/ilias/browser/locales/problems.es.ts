import type { ProblemTexts } from '#core/problem';
import type { iliasProblem } from '../../domain';

export default {
  'ilias-not-set-up': 'Administración aún no ha indicado dónde está ILIAS.',
  'ilias-not-soap':
    'Esa dirección no responde como el servidor SOAP de ILIAS ({{cause}}). Termina en /soap/server.php.',
  'ilias-lacks-call': 'Este ILIAS no ofrece {{name}} por SOAP.',
  'ilias-sign-in': 'Entra primero en ILIAS. Sus sesiones caducan al cabo de un tiempo.',
  'ilias-refused': 'ILIAS rechazó {{name}}: {{cause}}',
  'ilias-list-not-found': 'ILIAS no te muestra ese alumnos.csv. Si se movió, impórtalo de nuevo.',
  'ilias-class-of-another': 'Otra persona ya importó este curso. Pídele que te añada a su clase.',
  'ilias-not-linked': 'Esta clase no se importó de ILIAS.',
  'ilias-not-held': 'Pasa primero la lista de esta sesión y ciérrala.',
  'ilias-other-file': 'El AsistenciaPracticas.csv de ILIAS tiene otras columnas, así que no se tocó.',
  'ilias-not-stored':
    'ILIAS respondió que había guardado el archivo, pero no tiene las filas nuevas. Algunas versiones hacen eso. La sesión no está publicada: descarga el archivo y súbelo tú.',
  'ilias-marks-changed': 'Una marca cambió mientras se enviaba el archivo. Publica la sesión de nuevo.',
} satisfies ProblemTexts<typeof iliasProblem>;
