import type { ProblemTexts } from '#core/problem';
import type { beaconProblem } from '../../domain';

export default {
  'beacon-not-found': 'Esta baliza no existe, o se vinculó para otra clase.',
  'too-many-beacons': 'Una clase puede tener hasta {{limit}} balizas.',
  'beacon-malformed': 'Un UUID tiene 32 dígitos hexadecimales. Major y minor van de 0 a 65535.',
  'beacon-key-wrong':
    'Esa clave y ese exponente no dan lo que emite esta baliza. La clave tiene 32 dígitos hexadecimales.',
  'beacon-unheard': 'No se ha oído la baliza. Comprueba que está encendida y vuelve a intentarlo.',
} satisfies ProblemTexts<typeof beaconProblem>;
