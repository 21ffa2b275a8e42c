import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Bluetooth',
  join: {
    hint: 'Tu teléfono responde al de tu docente en cada ronda. No necesita red.',
    join: 'Unirme',
    leave: 'Parar',
    searching: 'Buscando el teléfono de tu docente…',
    waiting: 'La próxima ronda es a las {{time}}. Puedes guardar el teléfono.',
    signed: 'Firmado por el teléfono de tu docente.',
    unknownKey: 'Tu teléfono no conoce al que ha respondido. Pregunta si estás en la lista.',
    notice: 'Respondiendo a las rondas.',
    done: 'Tu asistencia está registrada.',
    roundDone: 'Tu asistencia está registrada en la ronda {{round}}.',
  },
  desk: {
    open: 'Los teléfonos del alumnado pueden responder a este. Déjalo en el aula y, en un iPhone, mantén Adsum en pantalla.',
    resting: 'El Bluetooth descansa hasta la próxima ronda.',
    needsApp: 'El Bluetooth necesita la aplicación. Abre allí este registro, o escanea pases aquí.',
    notice: 'Recibiendo los registros del alumnado.',
  },
} satisfies Translation<typeof en>;
