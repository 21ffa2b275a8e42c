import type { Day } from '#core/time';
import { birthDay, type Details } from './details';
import { type IdDocument, nationalDocument } from './documents';

// The machine-readable zone of ICAO 9303: two lines of 44 on a passport, three of 30 on a card.

const PASSPORT =
  /^(?:P.{4}(?<names>.{39}))?(?<number>.{9})(?<check>\d)(?<state>[A-Z<]{3})(?<born>[\d<]{7})(?<sex>[MFX<]).{23}$/;
const CARD =
  /^[IAC].(?<state>[A-Z<]{3})(?<number>.{9})(?<check>[\d<])(?<optional>.{15})(?<born>[\d<]{7})(?<sex>[MFX<]).{22}(?<names>.{30})$/;

/** These cards hold the number that their owner is otherwise known by, and their own changes with each renewal. */
const NATIONAL: Record<string, readonly string[]> = { DOM: ['cedula'], URY: ['ci'], ESP: ['dni', 'nie'] };

function checkDigit(text: string): string {
  const values = Array.from(text, (letter, place) => (Number.parseInt(letter, 36) || 0) * ([7, 3, 1][place % 3] ?? 0));

  return String(values.reduce((total, value) => total + value, 0) % 10);
}

const unpadded = (field: string): string => field.replaceAll('<', '');

function nameIn(field: string): string | null {
  const [family = '', given = ''] = field.split('<<');

  return `${given} ${family}`.replaceAll('<', ' ').trim() || null;
}

/** The year has two digits, so someone over a hundred is taken for a child. */
function birthIn(field: string, today: Day): Day | null {
  const [year, month, date] = [field.slice(0, 2), field.slice(2, 4), field.slice(4, 6)];
  const century = `20${year}-${month}-${date}` <= today ? 20 : 19;

  return checkDigit(field.slice(0, 6)) === field[6] ? birthDay(`${century}${year}`, month, date) : null;
}

/** A passport's second line is enough. Nothing if this is no such zone, or its number fails the check. */
export function readMrz(text: string, today: Day): (IdDocument & { details: Details }) | undefined {
  const zone = text.toUpperCase().replace(/\s/g, '');
  const fields = /^[A-Z\d<]{44,90}$/.test(zone) ? (PASSPORT.exec(zone) ?? CARD.exec(zone))?.groups : undefined;
  if (!fields) return undefined;

  const { names = '', state = '', number: head = '', check = '', optional = '', born = '', sex } = fields;
  // A longer number runs on into the optional field, and has its check digit there.
  const whole = check === '<' ? head + optional.split('<')[0] : head + check;
  const number = whole.slice(0, -1);
  if (checkDigit(number) !== whole.at(-1) || !unpadded(number)) return undefined;

  const national = [optional, number]
    .map((field) => nationalDocument(unpadded(field)))
    .find((found) => found && optional && NATIONAL[state]?.includes(found.type));
  const details: Details = {
    name: nameIn(names),
    sex: ({ F: 'female', M: 'male', X: 'other' } as const)[sex as 'F'] ?? null,
    birthDate: birthIn(born, today),
    category: null,
  };

  return { ...(national ?? { type: 'passport', number: `${unpadded(state)}-${unpadded(number)}` }), details };
}
