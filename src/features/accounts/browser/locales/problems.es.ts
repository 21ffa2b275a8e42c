import type { ProblemTexts } from '#core/problem';
import type { accountProblem } from '../../domain';

export default {
  'sign-in-failed': 'El usuario o la contraseña no son correctos.',
  'wrong-password': 'Tu contraseña actual no es correcta.',
  'password-too-short': 'La contraseña necesita al menos {{length}} caracteres.',
  'username-taken': 'El usuario {{username}} ya existe. Elige otro.',
  'too-many-sign-ins': 'Ha habido demasiados intentos fallidos. Espera {{minutes}} minutos e inténtalo de nuevo.',
  'second-step-needed': 'Escribe el código de tu aplicación de autenticación.',
  'second-step-wrong': 'Ese código no es correcto o ya se usó. Prueba con el siguiente.',
  'second-step-unreadable':
    'El servidor no puede comprobar los códigos de tu aplicación de autenticación. Usa un código de recuperación o avisa a un administrador.',
  'two-step-already-on': 'La verificación en dos pasos ya está activada.',
  'two-step-off': 'La verificación en dos pasos no está activada.',
  'own-two-step-first': 'Activa la verificación en dos pasos en tu cuenta antes de pedirla a todo el personal.',
  'login-not-found': 'No existe ese inicio de sesión. Puede que ya haya terminado.',
  'token-not-found': 'No existe ese token.',
  'account-not-found': 'Nadie de este centro entra como {{username}}.',
  'account-barred': 'Esta cuenta está suspendida o desactivada. Un administrador puede reabrirla.',
  'sign-in-again': 'Para confirmar que eres tú, vuelve a iniciar sesión y haz esto antes de {{minutes}} minutos.',
  'no-password': 'Entras a través de tu institución, así que tu cuenta no tiene aquí contraseña ni llaves de acceso.',
  'reset-link-invalid': 'Este enlace ya se usó o ha caducado. Pide otro.',
  'already-at-site': 'Esta cuenta ya corresponde a alguien de {{site}}. Entra con ella o usa otra.',
  'no-account': 'Un token no pertenece a ninguna cuenta.',
  'set-up-link-invalid':
    'Este enlace de instalación no es válido. Usa el que mostró el servidor la última vez que arrancó.',
  'invitation-invalid': 'Esta invitación ya se usó, ha caducado o está mal escrita. Pide otra.',
} satisfies ProblemTexts<typeof accountProblem>;
