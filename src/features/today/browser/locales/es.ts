import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  now: 'Ahora',
  next: 'Siguiente',
  findRoom: 'Ver el aula en el mapa',
  takeRoll: 'Pasar lista',
  continueRoll: 'Seguir con la lista',
  letThemCheckIn: 'Que se registren',
  readCards: 'Leer tarjetas',
  followCheckIn: 'Seguir el registro',
  checkIn: 'Registrarme ahora',
  viewRoll: 'Ver la lista',
  startNow: 'Empezar una sesión no prevista',
  earlierWeek: 'Semana anterior',
  laterWeek: 'Semana siguiente',
  noSessions: 'No hay sesiones este día',
  noClasses: {
    title: 'Aún no tienes clases',
    staff: 'Crea una clase, añade su lista y planifica sus sesiones. La que toque te estará esperando aquí.',
    student: 'Tus clases aparecerán aquí cuando estés inscrito en ellas.',
    action: 'Ir a las clases',
  },
  nothingSaved: {
    title: 'Aún no hay nada guardado en este dispositivo',
    text: 'Conéctate una vez y, desde entonces, tus clases estarán aquí aunque no haya red.',
  },
  openClass: 'Abrir una clase por hora',
  board: 'Hoy en el centro',
} satisfies Translation<typeof en>;
