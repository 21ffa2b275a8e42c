import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  roll: {
    a: 'Toca un nombre para pasar de presente a ausente, tarde y demás. Los puntos junto al nombre ofrecen todos los estados, una nota y el historial.',
    b: 'Cada toque se guarda al momento en este dispositivo y se envía cuando hay red. Una lista cerrada se puede reabrir.',
    c: 'Con teclado, las flechas mueven, del 1 al 7 dan un estado, / busca y Ctrl+Z deshace.',
  },
  ownCheckIn: {
    a: 'Tu docente elige cómo: escanea o escribe el código proyectado, enseña tu pase o envía una foto.',
    b: 'El código necesita red. Tu pase funciona sin ella y solo vale en este teléfono.',
  },
  checkIn: {
    a: 'Al empezar, todos constan como ausentes hasta que se registran. Tu marca en la lista prevalece sobre un registro.',
    b: 'Un registro dudoso se señala y cuenta salvo que lo rechaces. Ninguno prueba que alguien esté en el aula, así que sortea unos nombres de vez en cuando.',
  },
  members: {
    a: 'Importa una hoja de cálculo o pega un nombre por línea. Antes verás qué cambia, y al repetir la importación nadie se duplica.',
    b: 'Nadie necesita cuenta para estar en la lista. Invita a los estudiantes desde el menú ⋮ si quieres que vean su asistencia o se registren solos.',
  },
  report: {
    a: 'El porcentaje cuenta las sesiones celebradas mientras la persona estaba en la clase.',
    b: 'Si no se han cambiado los puntos, presente y tarde cuentan como asistencia, y muy tarde y ausente, como falta. Las sesiones justificadas, exentas o sin marcar no cuentan.',
  },
  gradebook: {
    a: 'Añade una evaluación y escribe o pega sus notas. Escribe «ex» para eximir a alguien. Los pesos cuentan en proporción, así que no tienen que sumar 100.',
    b: 'Los estudiantes solo ven una nota, o un cambio, cuando la publicas.',
  },
  people: {
    a: 'Los roles de una persona deciden qué ve, y puede tener varios. Los estudiantes suelen llegar con la lista de una clase.',
    b: 'Para que alguien pueda entrar, abre su página e invítale. No hace falta correo electrónico.',
  },
  board: {
    a: 'Aquí se siguen las listas de hoy según llegan al servidor. Una que se pasó sin red figura como pendiente hasta que su dispositivo se conecta.',
  },
  excuses: {
    a: 'Estudiantes y familias piden días enteros o sesiones sueltas, antes o después. Deciden los supervisores, y los docentes en las sesiones de su clase.',
    b: 'Una justificación concedida sustituye a la falta y no toca las sesiones a las que se asistió.',
  },
  warnings: {
    a: 'Un estudiante aparece por bajar del porcentaje exigido, por faltas seguidas o por una caída brusca. Cada clase se revisa diez minutos después de su última marca.',
    b: 'Abre un estudiante para dejar una nota de seguimiento. Los umbrales los fija la administración.',
  },
  timetable: {
    a: 'Empieza por el año escolar. Un turno reúne las horas del día, un plan de estudios es un itinerario, y un grupo son los estudiantes que comparten horario.',
    b: 'Después importa o completa la semana de cada grupo. De ahí salen sus sesiones.',
  },
  cards: {
    a: 'Una tarjeta representa a una persona. Acerca las que ya existen para asignarlas, importa sus números o imprime otras nuevas.',
    b: 'Bloquea una tarjeta perdida. Cada dispositivo la rechaza desde su siguiente sincronización.',
  },
  settings: {
    a: 'Un área desactivada desaparece para todos. Sus datos se conservan y vuelven con ella.',
  },
  tablets: {
    a: 'Abre esta pantalla en la propia tableta e inscríbela. Eso cierra allí tu sesión. Después, cada docente abre su clase con su tarjeta y su PIN.',
    b: 'Funciona cinco semanas sin red.',
  },
  backups: {
    a: 'Una copia lo contiene todo y no está cifrada. Lleva los archivos a otra máquina, porque se perderían con este disco.',
    b: 'Para recuperar una, ejecuta «adsum restore» en el servidor.',
  },
  events: {
    a: 'Un evento no tiene lista: se entra por la puerta, con un documento de identidad o con el pase de un programa.',
    b: 'Cada fecha tiene su recuento y su aforo. Un programa reúne eventos en una campaña con pases y puntos.',
  },
  door: {
    a: 'Acerca un documento o un pase a la cámara, usa un lector o escribe el número. Puedes anular casi todos los rechazos, y queda registrado a tu nombre.',
    b: 'Sin red, sigue escaneando. Este dispositivo solo conoce entonces sus propias lecturas, y las envía después.',
  },
  selection: {
    a: 'Secretaría completa el catálogo y abre el plazo. Tesorería habilita a los estudiantes, si se exige.',
    b: 'La plaza es del estudiante desde que añade la asignatura. Queda matriculado cuando su tutor lo aprueba.',
  },
  device: {
    a: 'Las marcas se guardan primero aquí, y se quedan hasta que el servidor responde por cada una. Sobreviven a recargar, cerrar el navegador y cerrar sesión.',
    b: 'La que el servidor rechaza se queda aquí con el motivo. No borres los datos del navegador mientras haya alguna pendiente.',
  },
  ledger: {
    a: 'Cada marca se añade a un registro firmado, en el que nada se puede cambiar ni quitar sin que se note. Una corrección es una línea nueva.',
    b: 'El recibo de un estudiante prueba que su marca está en él. Cualquiera puede comprobar un recibo o una exportación, sin cuenta.',
  },
} satisfies Translation<typeof en>;
