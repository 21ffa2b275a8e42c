import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  badge: {
    connecting: 'Conectando',
    synced: 'Todo en el servidor',
    offline: 'Sin conexión',
    'signed-out': 'Sin sesión',
    'needs-two-step': 'Faltan los dos pasos',
    failing: 'Fallo del servidor',
    queued_one: '{{count}} en el dispositivo',
    queued_other: '{{count}} en el dispositivo',
    wifi: 'Esperando wifi',
    queuedForWifi_one: '{{count}} espera wifi',
    queuedForWifi_other: '{{count}} esperan wifi',
    refused_one: '{{count}} rechazado',
    refused_other: '{{count}} rechazados',
  },
  title: 'Este dispositivo',
  lastSync_one: 'Último contacto con el servidor: {{moment}}. Hay {{count}} clase guardada aquí.',
  lastSync_other: 'Último contacto con el servidor: {{moment}}. Hay {{count}} clases guardadas aquí.',
  neverSynced: 'Este dispositivo aún no ha contactado con el servidor.',
  syncNow: 'Sincronizar ahora',
  formerClass: 'Una clase que ya no está en este dispositivo',
  waiting: {
    title: 'Guardado aquí, aún no en el servidor',
    hint: 'Se enviará automáticamente en cuanto haya conexión con el servidor.',
    count_one: '{{count}} cambio',
    count_other: '{{count}} cambios',
  },
  refused: {
    title: 'Rechazado por el servidor',
    hint: 'No cuenta. Se queda aquí para que puedas enviarlo de nuevo cuando se resuelva la causa.',
    restored:
      'El servidor se restauró desde una copia, y parte de esto espera a lo que otros dispositivos aún deben reenviar. Este dispositivo lo reintenta por sí solo.',
    seen: 'Marcar como visto',
  },
  kinds: {
    mark: 'Una marca',
    note: 'Una nota',
    review: 'Una revisión',
    'begin-check-in': 'Registro abierto',
    'end-check-in': 'Registro terminado',
    open: 'Lista abierta',
    close: 'Lista cerrada',
    void: 'Lista anulada',
    restore: 'Lista recuperada',
  },
  offline: {
    title: 'Sin red',
    ready: 'Este navegador puede abrir Adsum sin red.',
    install:
      'Añade Adsum a la pantalla de inicio desde el menú del navegador. En un iPhone o iPad, así también evitas que Safari borre lo guardado tras una semana sin uso.',
    unsupported: 'Este navegador no puede abrir Adsum sin red. Suele ocurrir en las ventanas privadas.',
  },
  encryption: {
    title: 'Cifrado',
    on: 'Los nombres, las fotos y las marcas se guardan cifrados en este dispositivo.',
    off: 'Sin HTTPS, lo que Adsum guarda en este dispositivo no está cifrado.',
  },
  unreadable: {
    text_one: '{{count}} cambio que no había llegado al servidor ya no se puede leer en este dispositivo. Repítelo.',
    text_other:
      '{{count}} cambios que no habían llegado al servidor ya no se pueden leer en este dispositivo. Repítelos.',
    discard: 'Descartar',
    cause: 'El navegador ha perdido la clave que cifraba estos cambios, o los ha dañado. Descartarlos es definitivo.',
  },
  plainHttp:
    'Esta dirección no usa HTTPS, así que el navegador no instalará Adsum, no lo abrirá sin red, no cifrará lo que guarde ni le dejará usar la cámara. Puedes pasar lista mientras la página esté abierta.',
  mobileData: {
    title: 'Datos móviles',
    avoid: 'No sincronizar con datos móviles',
    hint: 'Las marcas, los cambios en directo y las fotos esperarán a tener wifi. «Sincronizar ahora» y registrar la asistencia siguen usando datos móviles.',
    cannotTell: 'Este navegador no distingue los datos móviles del wifi, así que Adsum sincroniza con ambos.',
  },
  timeOff:
    'El reloj de este dispositivo no está en hora, así que Adsum usa la del servidor cuando puede. Ponlo en automático.',
  clock: {
    title: 'Revisa la fecha de este dispositivo',
    'wrong-date':
      'Este dispositivo marca el {{device}}, pero el servidor marca el {{server}}. Corrige la fecha o usa la hora del servidor.',
    doubtful:
      'Este dispositivo marca el {{device}}. Si su reloj no se ha cambiado, en el servidor es el {{server}}. ¿Cuál es la correcta?',
    changed: 'El reloj se ha cambiado y ahora marca el {{device}}. ¿Es correcto?',
    'turned-back':
      'Este dispositivo marca el {{device}}, antes de su último contacto con el servidor. Corrige la fecha o conéctate al servidor.',
    takeServer: 'Usar la hora del servidor',
    trustOwn: 'El dispositivo está en hora',
    check: 'Volver a preguntar al servidor',
  },
  understood: 'Entendido',
  loginExpired:
    'Tu acceso ha caducado. Lo que marques se guarda en este dispositivo y se enviará cuando vuelvas a entrar.',
  signIn: 'Entrar',
} satisfies Translation<typeof en>;
