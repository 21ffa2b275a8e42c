import type { calendarProblem } from '#core/calendar-problems';
import type { generalProblem } from '#core/general-problems';
import type { ProblemTexts } from '#core/problem';
import type { tableProblem } from '#core/table-problems';

export default {
  'invalid-input': 'El valor de «{{field}}» no es válido.',
  'unreadable-request': 'No se ha podido leer la petición.',
  'not-signed-in': 'Entra en tu cuenta para continuar.',
  forbidden: 'Tu rol no permite hacer esto.',
  'scope-missing': 'A este token le falta el permiso «{{scope}}».',
  'two-step-required': 'Tu centro pide al personal la verificación en dos pasos. Actívala para continuar.',
  'cross-site-request': 'Esta petición venía de otro sitio web y se ha rechazado.',
  'not-found': 'No hay nada en esta dirección.',
  'request-too-large': 'Supera el límite de {{limit}} MB.',
  'address-private':
    'Esta dirección no está en la internet pública. La administración puede permitirla en ADSUM_PRIVATE_ORIGINS.',
  'address-insecure': 'Esta dirección debe usar HTTPS, salvo que se permita en ADSUM_PRIVATE_ORIGINS.',
  'address-failed': 'No se pudo leer la dirección ({{cause}}).',
  'address-too-large': 'Lo que envió la dirección supera el límite de {{limit}} MB.',
  'vault-locked':
    'Al servidor le falta el ADSUM_SECRET correcto y no puede leer los datos cifrados. Avisa a la administración.',
  'vault-secret-short': 'ADSUM_SECRET debe tener al menos {{length}} caracteres. Avisa a la administración.',
  'server-error': 'Algo ha fallado en el servidor. Inténtalo de nuevo y, si continúa, avisa a administración.',
  'storage-unavailable': 'El servidor no llega a su base de datos o tiene el disco lleno. Avisa a administración.',
  'server-busy': 'El servidor está demasiado ocupado. Inténtalo de nuevo en un momento.',
  'app-outdated': 'Esta versión de Adsum es demasiado antigua para el servidor. Actualízala para continuar.',
  'server-stopping': 'El servidor se está reiniciando. Inténtalo de nuevo en un momento.',
  'server-unreachable': 'No se puede contactar con el servidor. Comprueba la conexión e inténtalo de nuevo.',

  'table-empty': 'El archivo está vacío.',
  'table-too-large': 'El archivo ocupa más de {{megabytes}} MB. Divídelo o quita lo que no haga falta.',
  'table-too-large-unpacked':
    'Descomprimido, el archivo ocupa más de {{megabytes}} MB. Guarda como CSV la hoja que necesitas.',
  'table-too-many-rows': 'El archivo tiene más de {{limit}} filas. Divídelo en archivos más pequeños.',
  'table-too-many-columns': 'La fila {{row}} tiene más de {{limit}} columnas. Quita las que no hagan falta.',
  'table-too-many-cells': 'El archivo tiene más de {{limit}} celdas. Quita las columnas que no hagan falta.',
  'table-cell-too-long': 'La fila {{row}} tiene una celda de más de {{limit}} caracteres. Acórtala o quítala.',
  'table-too-slow': 'Leer el libro ha llevado más de {{seconds}} segundos. Guarda como CSV la hoja que necesitas.',
  'table-out-of-memory': 'Leer el libro requiere demasiada memoria. Guarda como CSV la hoja que necesitas.',
  'table-is-pdf': 'Esto es un PDF. Usa la hoja de cálculo de la que salió, o pega sus filas.',
  'table-is-image': 'Esto es una imagen. Usa una hoja de cálculo o un archivo CSV.',
  'table-is-document': 'Esto es un documento de Word o similar, no una hoja de cálculo. Copia su tabla y pégala.',
  'table-is-numbers': 'Esto es un archivo de Numbers o Pages. Expórtalo antes como Excel o CSV.',
  'table-is-archive': 'Esto es un archivo comprimido. Descomprímelo y elige la hoja de cálculo que contiene.',
  'table-is-markup': 'Esto es una página web, un XML o un JSON sin ninguna tabla. Usa una hoja de cálculo o un CSV.',
  'table-is-binary': 'Este archivo no es texto ni una hoja de cálculo. Usa CSV, xlsx, xls u ods.',
  'table-password-protected': 'El archivo está protegido con contraseña. Guarda una copia sin ella.',
  'table-damaged': 'El archivo está dañado o incompleto. Descárgalo o guárdalo de nuevo.',
  'table-unknown-encoding': 'No se conoce la codificación «{{encoding}}». Elige una de estas: {{encodings}}.',
  'table-unknown-sheet': 'El libro no tiene ninguna hoja llamada «{{sheet}}». Sus hojas son: {{sheets}}.',

  'calendar-too-large': 'El calendario ocupa más de {{megabytes}} MB. Exporta un periodo más corto.',
  'not-a-calendar': 'Esto no es un archivo iCalendar (.ics): le falta la línea BEGIN:VCALENDAR.',
  'calendar-cut-short': 'El calendario está incompleto: falta END:{{component}}. Expórtalo de nuevo.',
  'calendar-needs-end-date': '«{{title}}» se repite sin fin, así que hace falta un último día para importarlo.',
  'calendar-too-many-occurrences': 'El calendario tiene más de {{limit}} eventos. Elige un periodo más corto.',
  'calendar-too-complex':
    '«{{title}}» se repite demasiado, o en fechas que nunca llegan. Corrige su regla o elige un periodo más corto.',
  'calendar-unknown-zone': 'No se conoce la zona horaria «{{zone}}». Usa un nombre como Europe/Madrid.',
  'calendar-bad-date': '«{{value}}» no es una fecha. Escríbela como 2026-03-02.',
  'calendar-empty-period': 'La fecha final {{to}} debe ser posterior a la inicial {{from}}.',
  'event-without-start': 'El evento no tiene inicio.',
  'event-unreadable': 'No se puede leer el campo {{property}} del evento: «{{value}}».',
  'event-text-too-long': 'El campo {{property}} del evento tiene más de {{limit}} caracteres.',
  'event-ends-before-start': 'El evento termina antes de empezar.',
  'event-duplicate': 'El mismo evento está dos veces en el archivo.',
  'event-superseded': 'El archivo contiene una versión más reciente de este evento.',
} satisfies ProblemTexts<typeof generalProblem> &
  ProblemTexts<typeof tableProblem> &
  ProblemTexts<typeof calendarProblem>;
