import type { ProblemTexts } from '#core/problem';
import type { paperworkProblem } from '../../domain';

export default {
  'document-type-not-found': 'Este documento no se puede solicitar.',
  'document-request-not-found': 'Esta solicitud no existe, o no puedes verla.',
  'document-details-needed': 'Secretaría necesita una respuesta a: {{question}}',
  'document-step-taken': 'Esta solicitud ha avanzado, así que ese paso ya no se puede dar.',
  'document-reason-needed': 'Explica el motivo al estudiante.',
  'too-many-document-requests': 'Tienes {{limit}} solicitudes abiertas. Espera a que alguna esté lista.',
  'document-unknown': 'Ningún documento tiene este código. Revísalo; si es correcto, el documento no es válido.',
  'document-unissued': 'No se ha generado ningún documento para esta solicitud.',
  'student-not-enrolled': '{{name}} no está ahora en ninguna clase, así que no se puede certificar su matrícula.',
} satisfies ProblemTexts<typeof paperworkProblem>;
