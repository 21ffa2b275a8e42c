import type { ProblemTexts } from '#core/problem';
import type { feeProblem } from '../../domain';

export default {
  'fee-line-differs': 'Esto ya se registró, con otros datos. Cierra esto y revisa la cuenta.',
  'fee-line-not-found': 'Este cargo o pago no existe.',
  'fee-line-decided': 'Esto se ha aprobado o rechazado entretanto.',
  'fee-line-irreversible': 'Solo se puede anular un cargo o pago aprobado, y solo una vez.',
  'currency-in-use': 'Ya hay importes en {{currency}}, así que la moneda se mantiene.',
  'amount-unreadable': '«{{text}}» no es un importe mayor que cero en esta moneda.',
  'amount-ambiguous': '«{{text}}» puede indicar miles o decimales. Escríbelo sin separador de miles.',
  'instalments-too-many': 'El importe es demasiado pequeño para tantos plazos.',
  'fee-column-missing': 'Ninguna columna tiene un encabezado como «{{heading}}».',
  'fee-kind-unreadable': '«{{text}}» no es un cargo ni un pago.',
  'fee-date-unreadable': '«{{text}}» no es una fecha. Escríbela como 2026-03-02.',
  'fee-dates-ambiguous': 'Una fecha como {{text}} se puede leer de dos maneras. Indica si va primero el día o el mes.',
} satisfies ProblemTexts<typeof feeProblem>;
