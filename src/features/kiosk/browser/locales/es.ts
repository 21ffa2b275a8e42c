import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  starting: 'Iniciando la tableta',
  startingText: 'Si esto no cambia, Adsum está abierto en otra ventana. Ciérrala.',
  signedIn: 'Sesión de {{name}}',
  signOut: 'Salir',
  version: 'versión {{version}}',
  unsentKept_one:
    '{{count}} marca no ha llegado al servidor. Se queda en este dispositivo y se envía al registrar de nuevo la tableta.',
  unsentKept_other:
    '{{count}} marcas no han llegado al servidor. Se quedan en este dispositivo y se envían al registrar de nuevo la tableta.',
  resting: {
    prompt: 'Docente, acerca tu tarjeta',
    promptText: 'El alumnado acerca la suya cuando la clase esté abierta.',
    fetching: 'Descargando las clases. Mantén la tableta conectada.',
    stale: 'Las listas tienen {{count}} días. Conecta la tableta cuando puedas.',
    runOut: 'Las listas tienen {{count}} días y no quedan sesiones. Conecta la tableta.',
  },
  pin: {
    label: 'PIN',
    own: 'Escribe tu PIN para tabletas.',
    exit: 'Escribe el PIN de administración de esta tableta.',
    erase: 'Borrar un dígito',
    submit: 'Continuar',
  },
  choosing: {
    title: 'Abrir una clase',
    start: 'Empezar con tarjetas',
    today: 'Tus clases de hoy',
    none: 'Hoy no tienes ninguna en esta tableta.',
    open: 'Abrir',
    byPeriod: 'Por hora y grupo',
  },
  lesson: { handOver: 'Dejar al alumnado', end: 'Terminar la clase', another: 'Otra clase' },
  settings: {
    title: 'Ajustes de la tableta',
    fetched: 'Listas descargadas el {{moment}}.',
    leave: 'Salir del modo quiosco',
    leaveText: 'Esto anula el registro y borra del dispositivo los nombres, las fotos y las tarjetas.',
  },
  halted: {
    revoked: 'Esta tableta ya no está registrada',
    clock: 'La fecha de esta tableta es incorrecta',
    off: 'Las tarjetas están desactivadas',
    text: 'Avisa a la administración. Mientras tanto, pasa lista de otra forma.',
  },
  helpTitle: 'Ayuda',
  help: {
    resting:
      'Docentes: acerca tu tarjeta al lector, escribe tu PIN y abre la clase. No hace falta red.\n¿Aún no tienes PIN? Créalo en la aplicación, en Cuenta › Acceso y dispositivos.\nAlumnado: espera a que tu clase aparezca en la pantalla.',
    choosing:
      'El botón grande abre la clase de ahora. La tableta cierra entonces tu sesión y el alumnado puede acercar su tarjeta.\nPara sustituir a alguien, usa la búsqueda avanzada. La supervisión lo verá.',
    lesson:
      'Acerca tu tarjeta al lector hasta que tu nombre salga en verde. Si no lo haces, constas como ausente.\nSi se registra la salida, acércala otra vez al irte.\n¿Sin tarjeta, o sale en rojo? Avisa a tu docente, que entra con su tarjeta para marcarte.',
    staffed:
      'Toca un nombre para marcarlo a mano. Para asignar una tarjeta desconocida, pide que la acerquen ahora.\n«Dejar al alumnado» cierra tu sesión. «Terminar la clase» cierra la lista. «Otra clase» la deja abierta.',
    settings:
      'Calibra aquí un lector USB o Bluetooth, una sola vez. Al sincronizar se envían las marcas y se descargan las clases.\nEl nombre, el aula, los tiempos y el PIN se cambian en la aplicación, en Ajustes › Tabletas compartidas.',
    revoked:
      'La tableta fue revocada, o el servidor se restauró con una copia anterior a su registro. Ha borrado sus listas.\nAdministración: abre los ajustes de la tableta, sal del modo quiosco, entra y regístrala de nuevo. No se pierde ninguna marca.',
    clock:
      'El reloj marca una hora anterior al último contacto con el servidor, como tras agotarse la batería.\nConéctala a la red o corrige su fecha. Después continúa sola.',
    off: 'La administración puede activar las tarjetas en Ajustes. Las marcas de la tableta se siguen enviando.',
  },
} satisfies Translation<typeof en>;
