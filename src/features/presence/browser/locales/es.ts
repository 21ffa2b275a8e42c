import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Baliza',
  minutesTitle: 'Minutos en el aula',
  inRoom: '{{count}} de {{total}} en el aula ahora',
  inNow: 'Dentro',
  terms:
    'Asiste desde el {{beaconPresentPercent}} % de la sesión. Casi asiste, que cuenta como tarde, desde el {{beaconNearlyPercent}} %.',
  minutes: '{{count}} min',
  unknown: '{{count}} min sin datos',
  sentLate: 'enviado con retraso',
  noTrace: 'Nada de su teléfono',
  decide: 'Decidir',
  outcomes: { attended: 'Asistió', nearly: 'Casi asistió', absent: 'Insuficiente', undecided: 'Rastro incompleto' },
  notCounted_one:
    '{{count}} teléfono ha enviado sus minutos. Cuentan cuando abras un registro por baliza, durante la sesión o después.',
  notCounted_other:
    '{{count}} teléfonos han enviado sus minutos. Cuentan cuando abras un registro por baliza, durante la sesión o después.',
  own: {
    hint: 'Tu teléfono escucha la baliza del aula durante tus clases, y en ningún otro momento.',
    allow: 'Contar mis minutos en el aula',
    in: 'Estás en el aula',
    out: 'No se oye la baliza',
  },
  notices: {
    entered: 'Estás en el aula. Se están contando tus minutos.',
    left: 'Has salido del aula.',
    listening: 'Escuchando la baliza del aula hasta que acabe la clase.',
    waiting: 'No se usa el Bluetooth hasta que empiece la clase.',
    open: 'Abre Adsum para que se cuenten tus minutos.',
  },
} satisfies Translation<typeof en>;
