import type { ProblemTexts } from '#core/problem';
import type { importProblem, rosterProblem } from '../../domain';

export default {
  'no-person-column':
    'Ninguna columna dice de quién es cada fila. Ponle a una un encabezado como «Matrícula», «Correo» o «Nombre».',
  'person-unmatched': '«{{value}}» no coincide con nadie, o coincide con varias personas.',
  'roster-no-name-column':
    'Esto no parece una lista de clase: ninguna columna tiene nombres, correos ni usuarios. Empieza por «{{start}}».',
  'roster-no-rows': 'La lista tiene encabezados, pero nadie debajo.',
  'roster-no-people':
    'Ninguna fila de la lista se ha podido leer como una persona. La fila {{row}}, por ejemplo, dice «{{text}}».',
  'roster-ids-ruined':
    'Una hoja de cálculo ha abreviado los ID a algo como {{id}} y sus cifras se han perdido. Exporta la lista de nuevo e impórtala sin guardarla como CSV.',
  'roster-no-such-row': 'La fila {{row}} está vacía, así que no puede ser la de encabezados.',
  'roster-column-twice': 'Las columnas {{first}} y {{second}} tienen el mismo significado. Ignora una de ellas.',
  'row-title': 'Un título o una nota encima de la lista.',
  'row-repeated-header': 'Los encabezados, repetidos.',
  'row-summary': '«{{text}}» es un total o un resumen, no una persona.',
  'row-note': '«{{text}}» es una nota, no un nombre.',
  'row-test-student': 'El estudiante de prueba de una plataforma educativa.',
  'row-no-name': 'No hay nombre, correo ni usuario.',
  'row-too-long': 'Un valor tiene más de {{limit}} caracteres.',
  'row-id-ruined': 'Una hoja de cálculo ha abreviado el ID de {{name}} a {{id}}. Escríbelo entero, como texto.',
  'row-duplicate': '{{name}} ya está en la fila {{first}}.',
  'row-id-repeated': '{{name}} tiene el ID {{id}}, que la fila {{first}} da a {{other}}.',
  'row-username-repeated': '{{name}} tiene el usuario {{username}}, que la fila {{first}} da a {{other}}.',
  'row-id-conflict': 'El ID {{value}} es de {{known}}, pero la lista se lo da a {{listed}}.',
  'row-username-conflict': 'El usuario {{value}} es de {{known}}, pero la lista se lo da a {{listed}}.',
  'row-email-conflict': 'El correo {{value}} es de {{known}}, pero la lista se lo da a {{listed}}.',
  'row-username-contested': 'El usuario sigue siendo {{username}}, porque otra fila también lo reclama.',
  'row-username-taken': 'Se ha omitido el usuario {{username}}, porque es de otra persona.',
  'row-archived': '{{name}} está en el archivo. Administración puede recuperar su ficha.',
  'row-staff-unchanged': '{{name}} es del personal, así que solo una importación de administración cambia sus datos.',
  'row-gains-role': '{{name}} ya tiene ficha, y recibe también este rol.',
  'no-guardian-column':
    'Ninguna columna tiene el nombre de un familiar. Ponle a una un encabezado como «Tutor legal», «Madre» o «Nombre del tutor 1».',
  'guardian-unnamed': 'Un familiar tiene correo o teléfono, pero no nombre.',
  'guardian-email-unreadable': '«{{text}}» no es una dirección de correo.',
  'guardian-phone-unreadable': '«{{text}}» no es un número de teléfono.',
  'guardians-too-many': '{{name}} ya tiene {{limit}} familiares.',
  'row-email-unchanged':
    'Esta persona tiene cuenta, así que su correo no cambia. Un administrador puede cambiarlo a {{email}} en su ficha.',
} satisfies ProblemTexts<typeof rosterProblem> & ProblemTexts<typeof importProblem>;
