import type { ProblemTexts } from '#core/problem';
import type { peopleProblem } from '../../domain';

export default {
  'not-an-advisor': '{{name}} no es tutor académico, o lo sería de sí.',
  'person-not-found': 'Esta persona no existe o no está a tu cargo.',
  'name-required': 'Hace falta un nombre o un apellido.',
  'external-id-taken': 'El ID {{externalId}} ya es de {{name}}.',
  'person-username-taken': 'El usuario {{username}} ya es de {{name}}.',
  'own-administration': 'No puedes quitarte tu propio acceso. Pídeselo a otra persona de administración.',
  'last-administrator': 'Es la única persona que puede entrar como administrador. Nombra antes a otra.',
  'email-locked': 'Esta persona tiene cuenta, así que solo un administrador puede cambiar su correo.',
  'not-a-guardian': '{{name}} no tiene el rol de familiar, o es este mismo estudiante.',
  'person-erased': 'Los datos de esta persona se borraron.',
  'not-a-photo': 'Este archivo no es una imagen JPEG, PNG o WebP.',
  'photo-not-found': 'Esta persona no tiene foto.',
} satisfies ProblemTexts<typeof peopleProblem>;
