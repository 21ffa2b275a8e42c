export type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'timeStamp'>;

/** Bluetooth readers stall for tens of milliseconds between keys. */
export const LONGEST_GAP_MS = 100;

/** The fastest typists average about 60 ms. */
const SLOWEST_MEAN_MS = 50;
const FEWEST_KEYS = 4;

const US_SIGNS: Record<string, string> = {
  Semicolon: ':',
  Minus: '-',
  Comma: ',',
  Period: '.',
  Space: ' ',
  Slash: '/',
};

const isDigitKey = ({ code }: Keystroke): boolean => /^Digit\d$/.test(code);

/**
 * Most readers press the keys of a US keyboard, whatever layout the device has. A French one then makes `&é"` of 123,
 * and a Spanish one `Ñ` of a colon.
 */
function isInAnotherLayout(keys: readonly Keystroke[]): boolean {
  const digits = keys.filter(isDigitKey);
  const hasNoDigits = digits.length > 0 && digits.every(({ key, shiftKey }) => !shiftKey && !/\d/.test(key));

  return hasNoDigits || keys.some(({ key }) => /[^ -~]/.test(key));
}

function onUsKeyboard({ key, code, shiftKey }: Keystroke): string {
  // These are in a pass's link, and in a machine-readable zone.
  if (shiftKey && code === 'Digit3') return '#';
  if (shiftKey && code === 'Comma') return '<';

  return code.match(/^(?:Digit|Numpad|Key)(.)$/)?.[1] ?? US_SIGNS[code] ?? key;
}

/** What a reader typed. Nothing if these keys came as slowly as a person's. */
export function burstText(keys: readonly Keystroke[]): string | undefined {
  const span = (keys.at(-1)?.timeStamp ?? 0) - (keys[0]?.timeStamp ?? 0);
  if (keys.length < FEWEST_KEYS || span / (keys.length - 1) > SLOWEST_MEAN_MS) return undefined;

  return keys.map(isInAnotherLayout(keys) ? onUsKeyboard : ({ key }) => key).join('');
}
