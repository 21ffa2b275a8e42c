import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Tabletas compartidas',
  hint: 'El alumnado acerca a ellas su tarjeta, con o sin red.',
  none: 'No hay ninguna tableta registrada',
  noneText: 'Entra en la propia tableta y abre allí esta página.',
  needsHttps: 'Una tableta necesita una dirección con HTTPS, para su clave y su almacén cifrado.',
  enrol: 'Registrar este dispositivo',
  enrolSubmit: 'Registrar',
  enrolText:
    'Este dispositivo pasa a ser una tableta compartida de {{name}} y tu sesión se cierra en él. Solo se vuelve con el PIN de administración.',
  unsentHere_one: 'Este dispositivo aún guarda {{count}} marca sin enviar. Se conserva y se envía tras el registro.',
  unsentHere_other:
    'Este dispositivo aún guarda {{count}} marcas sin enviar. Se conservan y se envían tras el registro.',
  unsentElsewhere_one:
    'Este dispositivo aún guarda {{count}} marca sin enviar de otro centro. Solo se envía si se registra allí de nuevo.',
  unsentElsewhere_other:
    'Este dispositivo aún guarda {{count}} marcas sin enviar de otro centro. Solo se envían si se registra allí de nuevo.',
  room: 'Aula',
  roomHint: 'Si la indicas, la tableta guarda solo las clases que se dan allí.',
  idleMinutes: 'Cerrar la sesión inactiva tras',
  quietSeconds: 'Enviar tras una pausa de',
  units: {
    idleMinutes_one: '{{count}} minuto',
    idleMinutes_other: '{{count}} minutos',
    quietSeconds_one: '{{count}} segundo',
    quietSeconds_other: '{{count}} segundos',
  },
  usesCamera: 'Leer tarjetas impresas con la cámara frontal',
  exitPin: 'PIN de administración',
  newExitPin: 'Nuevo PIN de administración',
  lastSync: 'Sincronizada el {{moment}}',
  neverSynced: 'Aún no se ha sincronizado.',
  version: 'versión {{version}}',
  clockRight: 'reloj en hora',
  clockBehind: 'reloj atrasado {{span}}',
  clockAhead: 'reloj adelantado {{span}}',
  backlog: 'sin enviar: {{count}}',
  health: {
    well: 'Funciona',
    silent: 'Sin contacto',
    backlog: 'Pendientes',
    clock: 'Reloj desajustado',
    revoked: 'Revocada',
  },
  revoke: 'Revocar',
  revokeText:
    'El servidor rechaza la tableta desde ahora, y esta borra sus listas en cuanto se conecte. Lo que ya envió sigue contando.',
  revokeBacklog_one:
    'En su última sincronización guardaba {{count}} marca sin enviar, que solo se envía si se registra de nuevo.',
  revokeBacklog_other:
    'En su última sincronización guardaba {{count}} marcas sin enviar, que solo se envían si se registra de nuevo.',
  pin: {
    title: 'PIN para tabletas compartidas',
    hint: 'Junto con una tarjeta, permite entrar en las tabletas del centro. Elige uno que no se use en otro sitio.',
    on: 'PIN de tableta creado',
    off: 'Sin PIN de tableta',
    set: 'Crear un PIN de tableta',
    change: 'Cambiar el PIN de tableta',
    remove: 'Quitar el PIN de tableta',
    new: 'PIN nuevo',
    digits: 'De {{least}} a {{most}} dígitos',
    repeat: 'Repite el PIN',
  },
} satisfies Translation<typeof en>;
