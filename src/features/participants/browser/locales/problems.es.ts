import type { ProblemTexts } from '#core/problem';
import type { participantProblem } from '../../domain';

export default {
  'participant-not-found': 'Ningún participante tiene este documento.',
  'pattern-invalid': 'El patrón no es una expresión regular: {{cause}}',
  'identity-secret-needed': 'Escribe el secreto de cliente. Solo se conserva mientras no cambien las direcciones.',
  'identity-service-unset': 'No hay ningún servicio de identidad configurado.',
  'identity-token-refused':
    'El servicio de identidad no dio un token ({{cause}}). Revisa la dirección del token, el id de cliente y el secreto.',
  'identity-failed': 'El servicio de identidad no dio una respuesta utilizable ({{cause}}).',
} satisfies ProblemTexts<typeof participantProblem>;
