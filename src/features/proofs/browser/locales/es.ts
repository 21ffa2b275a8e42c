import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  fingerprint: 'Huella de la clave del centro',
  checkedIn: 'Registro',
  approved: 'Aprobado',
  rejected: 'Rechazado',
  noStatus: 'Sin estado',
  plainHttp: 'Los recibos necesitan una conexión segura (HTTPS). Sin ella, el navegador no puede comprobar firmas.',
  ledger: {
    title: 'Registro',
    hint: 'Cada marca y cada corrección, en un registro que delata cualquier cambio posterior.',
    open: 'Comprobar o exportar el registro',
    checkTitle: 'Comprobación',
    checkHint: 'Repasa cada entrada y cada firma, y compara los estados mostrados con lo que dice el registro.',
    check: 'Comprobar el registro',
    valid: 'El registro está intacto y todos los estados se derivan de él.',
    invalid_one:
      'La comprobación encontró {{count, number}} problema. Guarda una copia de los datos antes de cambiar nada.',
    invalid_other:
      'La comprobación encontró {{count, number}} problemas. Guarda una copia de los datos antes de cambiar nada.',
    problems: 'Problemas',
    restored:
      'Restaurado el {{at}} desde una copia del {{backupAt}}. Lo registrado entre ambas fechas está aquí si algún dispositivo lo ha reenviado.',
    entries: 'Entradas',
    counts: '{{entries, number}}; firmadas por dispositivos: {{signedEntries, number}}',
    exportTitle: 'Exportación',
    exportHint: 'Un archivo firmado con todas las entradas, sin nombres, que se puede comprobar con «adsum verify».',
    export: 'Descargar el registro',
    exportAdvice: 'Guarda copias fuera de este servidor. Muestran lo que decía el registro el día en que las hiciste.',
  },
  receipts: {
    title: 'Recibos',
    hint: 'Una prueba firmada de cada una de tus marcas, guardada en este dispositivo.',
    none: 'Aún no hay recibos',
    noneHint: 'Aparece uno cada vez que se registra tu asistencia.',
    save: 'Guardar el recibo de {{className}}, {{moment}}',
    corrected: 'Corregida después',
    start: 'Así empezó la lista, para todos',
    goneTitle: 'Ya no están en el servidor',
    gone_one: 'Al servidor le falta {{count}} marca de la que tienes recibo. Enséñalo en tu centro.',
    gone_other: 'Al servidor le faltan {{count}} marcas de las que tienes recibo. Enséñalos en tu centro.',
  },
  warning: {
    broken: 'Los datos del servidor ya no coinciden con lo que firmó antes. Tus recibos siguen en este dispositivo.',
    lost: 'El servidor se restauró desde una copia de seguridad y le faltan marcas de las que tienes recibo.',
    see: 'Ver los recibos',
  },
  incidents: {
    rewritten: 'El historial de asistencia se ha reescrito. El servidor ha firmado dos versiones incompatibles.',
    restored:
      'El servidor se restauró el {{at}} desde una copia del {{backupAt}}. Los dispositivos reenvían las marcas posteriores. Si aún le falta alguna tuya, aparece más abajo.',
    'other-key': 'El servidor firma con una clave distinta de la anterior. Pregunta el motivo en tu centro.',
    unproven: 'El servidor envió una firma o una prueba incorrecta. Este dispositivo no la aceptó.',
    noticed: 'Detectado el {{moment}}. Este dispositivo conserva las pruebas.',
    save: 'Guardar las pruebas',
    seen: 'Ya lo he visto',
  },
  verify: {
    title: 'Verificar un recibo',
    file: 'Archivo del recibo',
    hint: 'Elige un recibo guardado desde Adsum. Se comprueba en este navegador y no se envía.',
    intact: 'El recibo no ha cambiado desde que lo firmó la clave indicada abajo.',
    standings: {
      extends: 'Es la clave de este servidor, y su registro conserva esta entrada y todas las anteriores.',
      restored:
        'Es la clave de este servidor, pero su registro ya no continúa el del recibo. En el registro consta que se restauró desde una copia anterior.',
      rewritten: 'Es la clave de este servidor, pero su registro se reescribió después de firmar el recibo.',
      'other-key':
        'No es la clave de este servidor. Cualquiera puede crear una clave: confía en el recibo solo si conoces la huella.',
      unproven: 'La respuesta de este servidor está mal firmada y no se puede comparar el recibo con su registro.',
    },
    status: 'Estado',
    at: 'Marcado',
    receivedAt: 'Llegó al servidor',
    signedAt: 'Recibo firmado',
    vouchedBy: 'Autoría',
    byDevice: 'El servidor la registró con la firma del dispositivo de quien la hizo.',
    byServer: 'El servidor responde de quién la hizo. No la firmó ningún dispositivo.',
    person: 'Referencia de la persona',
    session: 'Referencia de la sesión',
    limits: 'Un recibo no lleva nombres ni indica si la marca se corrigió después. Las horas son de la zona {{zone}}.',
  },
} satisfies Translation<typeof en>;
