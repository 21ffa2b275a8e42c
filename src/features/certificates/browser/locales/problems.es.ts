import type { ProblemTexts } from '#core/problem';
import type { certificateProblem } from '../../domain';

export default {
  'certificate-unknown': 'Ningún certificado tiene este código. Revísalo; si es correcto, el certificado no es válido.',
  'certificate-unearned': 'Este certificado no se ha obtenido.',
  'certificates-off': 'Este evento no da certificados. Actívalos en Editar.',
  'certificates-nameless': 'Un certificado necesita un nombre, y aquí ningún participante lo tiene todavía.',
} satisfies ProblemTexts<typeof certificateProblem>;
