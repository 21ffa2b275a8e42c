import type { Translation } from '#platform/browser/text';
import type en from './en';

export default {
  title: 'Verificar un certificado',
  code: 'El código del certificado',
  verify: 'Verificar',
  valid: '{{issuer}} emitió este certificado.',
  alias: 'Es el alias de un pase. Solo el centro sabe de quién es.',
  one: 'Certificado',
  all: 'Certificados',
} satisfies Translation<typeof en>;
