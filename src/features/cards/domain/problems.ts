import { defineProblems } from '#core/problem';

export const cardProblem = defineProblems({
  'card-not-found': [404, 'This card does not exist, or is not of one of your students.'],
  'card-unknown': [404, 'This card is not known here.'],
  'card-blocked': [409, 'This card is blocked.'],
  'card-unreadable': [400, 'The card could not be read. Hold it still and try again.'],
  'card-not-in-class': [409, 'This card is of someone who is not in the class.'],
  'card-taken': [409, 'This card belongs to {{name}}.'],
  'card-number-not-own': [400, 'A document number is not issued. It can only be blocked, for the person who has it.'],
  'reader-not-calibrated': [409, 'Calibrate this reader first, so that the card matches at other readers too.'],
  'reader-not-matched': [400, 'The reader typed {{typed}}, which is no known card in any spelling.'],
  'card-columns-missing': [
    400,
    'No row names the columns. One must be the person, such as "Student ID" or "Email", and one "Chip ID" or "Barcode".',
  ],
  'card-spelling-needed': [
    400,
    'The cards have only digits, like {{value}} in row {{row}}. Say how they are written: decimal, hex or printed.',
  ],
  'card-holder-unknown': [400, 'Nobody here has the id or address "{{value}}".'],
  'card-missing': [400, 'The row has no card.'],
  'card-malformed': [400, '"{{value}}" is not a card written in this way.'],
  'card-ruined': [400, 'A spreadsheet rounded the number to {{value}}. Format the column as text, and enter it again.'],
});
