import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  inbox: 'Bandeja',
  'new': 'Nueva',
  open: 'Abrir',
  empty: 'Aún no hay nada',
  emptyText: 'Aquí llegan los avisos y las respuestas a tus mensajes.',
  choose: 'Qué se te envía',
  chooseHint: 'Tu bandeja de entrada lo recibe todo. El correo va a {{email}}.',
  chooseHintNoMail: 'Tu bandeja de entrada lo recibe todo.',
  topics: {
    security: 'Seguridad de la cuenta',
    announcement: 'Avisos',
    reply: 'Respuestas para ti',
    excuse: 'Justificaciones',
    warning: 'Alertas de asistencia',
    absence: 'Faltas, el mismo día',
    studies: 'Notas, asignaturas, pagos y documentos',
    office: 'Lo que espera tu aprobación',
    administration: 'Para la administración',
  },
  channels: {
    mail: 'Correo',
    push: 'Push',
  },
  push: {
    title: 'Push en este dispositivo',
    on: 'Este dispositivo muestra notificaciones, aunque Adsum esté cerrado.',
    off: 'Este dispositivo puede mostrar notificaciones con Adsum cerrado.',
    turnOn: 'Activar',
    turnOff: 'Desactivar',
    unsupported:
      'Este navegador no admite push aquí. Hace falta HTTPS y, en un iPhone, que Adsum esté en la pantalla de inicio.',
  },
  announce: {
    add: 'Nuevo aviso',
    none: 'Aún no se ha enviado ningún aviso.',
    subject: 'Asunto',
    text: 'Texto',
    to: 'Para',
    isMaintenance: 'Es un mantenimiento: mostrarlo en Hoy hasta que termine',
    from: 'Empieza',
    until: 'Termina',
    send: 'Enviar',
    withdraw: 'Retirar',
    withdrawn: 'Se ha retirado de las pantallas y de las bandejas de entrada.',
  },
  post: {
    title: 'Correo y push salientes',
    sendsThrough: 'El correo sale por {{server}}, desde {{from}}.',
    noMail:
      'No hay servidor de correo, así que solo se avisa en la aplicación y por push. Quien gestione el servidor puede añadir uno con ADSUM_SMTP_URL.',
    waiting_one: 'Hay {{count}} pendiente de salir.',
    waiting_other: 'Hay {{count}} pendientes de salir.',
    test: 'Enviarme una prueba',
    tested: 'El servidor de correo lo ha aceptado.',
    retry: 'Reintentar ahora los fallidos',
    retrying: 'Se reintentará',
    givenUp: 'Abandonado',
  },
} satisfies Translation<typeof en>;
