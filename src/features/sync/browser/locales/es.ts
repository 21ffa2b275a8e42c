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
  plainHttp:
    'Esta dirección no usa HTTPS, así que el navegador no instalará Adsum, no lo abrirá sin red, no cifrará lo que guarde ni le dejará usar la cámara. Puedes pasar lista mientras la página esté abierta.',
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
