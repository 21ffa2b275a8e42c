import type { ProblemTexts } from '#core/problem';
import type { ltiProblem } from '../../domain';

export default {
  'lti-platform-not-found': 'Adsum no conoce esta plataforma educativa. Administración debe añadirla.',
  'lti-platform-exists': 'Ya se añadió una plataforma con este emisor e ID de cliente.',
  'lti-launch-spent':
    'Este enlace ya se usó, tardó demasiado o empezó en otra pestaña. Ábrelo de nuevo desde tu curso.',
  'lti-launch-declined': 'La plataforma educativa no quiso iniciar tu sesión ({{cause}}).',
  'lti-launch-invalid': 'No se puede confiar en el mensaje de la plataforma educativa ({{cause}}).',
  'lti-deployment-unknown': 'Administración aún no ha permitido el despliegue {{id}} de esta plataforma.',
  'lti-no-course': 'Abre Adsum desde un enlace de un curso, como docente o estudiante de ese curso.',
  'lti-class-not-ready': 'Tu docente aún no ha abierto Adsum desde este curso.',
  'lti-sign-in-first':
    'Tu cuenta puede hacer más de lo que una plataforma puede avalar. Entra en Adsum y abre el enlace de nuevo.',
  'lti-not-linked': 'Esta clase no se abrió desde una plataforma educativa.',
  'lti-service-missing':
    'La plataforma no ha dado a Adsum su servicio {{service}}. Actívalo allí y abre el enlace de nuevo.',
  'lti-service-failed': 'El servicio {{service}} de la plataforma respondió {{cause}}.',
  'lti-roster-empty': 'La plataforma no tiene a nadie en este curso, así que no se cambió nada.',
} satisfies ProblemTexts<typeof ltiProblem>;
