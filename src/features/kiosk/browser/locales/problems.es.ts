import type { ProblemTexts } from '#core/problem';
import type { kioskProblem } from '../../domain';

export default {
  'kiosk-not-found': 'Esta tableta no existe o fue revocada.',
  'kiosk-needs-room':
    'Una tableta guarda hasta {{limit}} clases. Asígnale un aula para que guarde solo las que se dan allí.',
  'kiosk-staff-unknown': 'Quien había entrado en la tableta no es del personal de este centro.',
  'kiosk-pin-missing': 'Aún no tienes PIN para tabletas. Créalo en la aplicación, en Cuenta.',
  'kiosk-pin-locked': 'El PIN ha fallado demasiadas veces. Vuelve a intentarlo en {{minutes}} min.',
  'kiosk-no-class': 'Aún no hay ninguna clase abierta. Espera a tu docente.',
} satisfies ProblemTexts<typeof kioskProblem>;
