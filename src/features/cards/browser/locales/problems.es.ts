import type { ProblemTexts } from '#core/problem';
import type { cardProblem } from '../../domain';

export default {
  'card-not-found': 'Esta tarjeta no existe o no es de uno de tus estudiantes.',
  'card-unknown': 'Esta tarjeta no se conoce aquí.',
  'card-blocked': 'Esta tarjeta está bloqueada.',
  'card-unreadable': 'No se ha podido leer la tarjeta. Mantenla quieta e inténtalo de nuevo.',
  'card-not-in-class': 'Esta tarjeta es de alguien que no está en la clase.',
  'card-taken': 'Esta tarjeta es de {{name}}.',
  'card-number-not-own': 'Un número de documento no se emite. Solo se puede bloquear, para quien lo tiene.',
  'reader-not-calibrated': 'Calibra antes este lector, para que la tarjeta coincida también en los demás.',
  'reader-not-matched': 'El lector escribió {{typed}}, que no es ninguna tarjeta conocida, se lea como se lea.',
  'card-columns-missing':
    'Ninguna fila nombra las columnas. Una debe ser la persona, como «DNI» o «Correo», y otra «Chip» o «Código de barras».',
  'card-spelling-needed':
    'Las tarjetas solo tienen cifras, como {{value}} en la fila {{row}}. Indica cómo están escritas: decimal, hexadecimal o código impreso.',
  'card-holder-unknown': 'Nadie tiene aquí el identificador o el correo «{{value}}».',
  'card-missing': 'La fila no tiene tarjeta.',
  'card-malformed': '«{{value}}» no es una tarjeta escrita de esta manera.',
  'card-ruined':
    'Una hoja de cálculo redondeó el número a {{value}}. Da formato de texto a la columna y escríbelo de nuevo.',
} satisfies ProblemTexts<typeof cardProblem>;
