import type { ProblemTexts } from '#core/problem';
import type { signOnProblem } from '../../domain';

export default {
  'provider-not-found': 'No existe ese proveedor de identidad.',
  'provider-unreachable': '{{issuer}} no respondió como proveedor de OpenID Connect: {{cause}}.',
  'client-secret-required': 'Escribe el secreto de cliente. Hace falta de nuevo si cambia el emisor o el cliente.',
  'client-secret-unreadable':
    'No se puede descifrar el secreto de cliente de {{name}}. Un administrador debe escribirlo de nuevo.',
  'sign-on-expired': 'Este inicio de sesión tardó demasiado o empezó en otro navegador. Empieza de nuevo.',
  'sign-on-refused': '{{name}} no te dejó entrar: {{cause}}.',
  'address-unverified': '{{name}} no confirmó tu dirección de correo.',
  'address-outside': 'Usa una cuenta cuya dirección termine en {{domains}}.',
  'address-unknown': 'Aquí no hay una única persona con la dirección {{email}}. Consulta a un administrador.',
} satisfies ProblemTexts<typeof signOnProblem>;
