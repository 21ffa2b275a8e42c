import type { ProblemTexts } from '#core/problem';
import type { doorProblem } from '../../domain';

export default {
  'already-in': 'Esta persona ya ha entrado.',
  'door-closed': 'Este evento está cancelado, o no está en curso.',
  'door-invalid': 'Este documento no es válido.',
  'door-audience': 'Esta persona queda fuera del público del evento.',
  'door-full': 'El evento está completo.',
  'admission-not-found': 'Esta entrada no existe en ninguno de tus eventos.',
  'participant-anonymous': 'No se guarda nada de este participante, así que no se le pueden añadir datos.',
  'head-count-differs':
    '{{name}}: figuran {{admitted}} personas admitidas, pero el libro de registro tiene {{counted}}.',
  'admission-differs': 'La admisión de la entrada {{position}} no está guardada como dice el libro de registro.',
} satisfies ProblemTexts<typeof doorProblem>;
