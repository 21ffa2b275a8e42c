const NATIONAL_TYPES = ['cedula', 'ci', 'dni', 'nie'] as const;

/** Those that a site accepts at first. A passport is anything else with a machine-readable zone. */
export const CHECKED_TYPES = [...NATIONAL_TYPES, 'passport'] as const;

/** `other` is any number, unchecked. */
export const ACCEPTABLE_TYPES = [...CHECKED_TYPES, 'other'] as const;

/** `pass` is a programme's pass. */
export const DOCUMENT_TYPES = [...ACCEPTABLE_TYPES, 'pass'] as const;

export type DocumentType = (typeof DOCUMENT_TYPES)[number];

export const MAX_NUMBER_LENGTH = 40;

/** A number has one spelling: upper case, without separators, and with its leading zeros. */
export interface IdDocument {
  type: DocumentType;
  number: string;
}

const weighted = (digits: string, weights: readonly number[]): number[] =>
  weights.map((weight, place) => weight * Number(digits[place]));
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

function hasSpanishLetter(number: string): boolean {
  const digits = number.slice(0, 8).replace(/^[XYZ]/, (letter) => String('XYZ'.indexOf(letter)));

  return 'TRWAGMYFPDXBNJZSQVHLCKE'[Number(digits) % 23] === number[8];
}

interface Rule {
  shape: RegExp;
  length: number;
  passes(number: string): boolean;
}

const RULES: Record<(typeof NATIONAL_TYPES)[number], Rule> = {
  cedula: {
    shape: /^\d{11}$/,
    length: 11,
    passes: (number) =>
      sum(weighted(number, [1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1]).map((one) => (one > 9 ? one - 9 : one))) % 10 === 0,
  },
  ci: { shape: /^\d{7,8}$/, length: 8, passes: (number) => sum(weighted(number, [2, 9, 8, 7, 6, 3, 4, 1])) % 10 === 0 },
  dni: { shape: /^\d{6,8}[A-Z]$/, length: 9, passes: hasSpanishLetter },
  nie: { shape: /^[XYZ]\d{7}[A-Z]$/, length: 9, passes: hasSpanishLetter },
};

/** By its shape alone. No two types share one. */
export function nationalDocument(bare: string): IdDocument | undefined {
  const type = NATIONAL_TYPES.find((one) => RULES[one].shape.test(bare));

  return type && { type, number: bare.padStart(RULES[type].length, '0') };
}

/** Cédulas have been issued that fail their check digit, so that only raises a doubt. */
export function checkDocument(
  { type, number }: IdDocument,
  accepted: readonly DocumentType[],
): 'valid' | 'doubtful' | 'invalid' {
  if (type === 'pass') return 'valid';
  // Another country's number may have the shape of a type that this site doesn't use.
  if (type === 'other' || !accepted.includes(type)) return accepted.includes('other') ? 'valid' : 'invalid';
  if (type === 'passport') return /^[A-Z]{1,3}-[A-Z\d]{1,23}$/.test(number) ? 'valid' : 'invalid';

  const { shape, length, passes } = RULES[type];
  if (!shape.test(number) || number.length !== length) return 'invalid';
  if (passes(number)) return 'valid';

  return type === 'cedula' ? 'doubtful' : 'invalid';
}

/** As it is printed on the document. */
export function showNumber({ type, number }: IdDocument): string {
  if (type === 'cedula') return number.replace(/^(\d{3})(\d{7})(\d)$/, '$1-$2-$3');
  if (type === 'ci') return number.replace(/^(\d)(\d{3})(\d{3})(\d)$/, '$1.$2.$3-$4').replace(/^0\./, '');

  return number;
}
