import type { ProblemTexts } from '#core/problem';
import type { shellProblem } from '../problems';

export default {
  'needs-app': 'Esto necesita la aplicación Adsum para Android o iOS. Un navegador no puede usar así el Bluetooth.',
  'bluetooth-off': 'El Bluetooth está apagado. Enciéndelo, o registra la asistencia con un pase.',
  'bluetooth-denied':
    'Adsum no tiene permiso para usar el Bluetooth o la ubicación. Dáselo en los ajustes del teléfono, o registra la asistencia con un pase.',
  'bluetooth-unsupported': 'Este teléfono no puede usar así el Bluetooth. Registra la asistencia con un pase.',
  'server-address-invalid': 'Eso no es una dirección web. Se parece a adsum.centro.example.',
  'server-needs-https': 'La aplicación necesita una dirección con HTTPS.',
  'server-not-adsum': 'Ningún servidor de Adsum responde en {{address}}. Revisa la dirección, la red y el certificado.',
} satisfies ProblemTexts<typeof shellProblem>;
