// The Bluetooth plugin has no codes, so its messages are matched.
const NAMES: [RegExp, string][] = [
  [/^NotAllowedError|permission denied/i, 'NotAllowedError'],
  [/^(NotSupportedError|NO_NFC)|BLE (unsupported|is not (supported|available))/, 'NotSupportedError'],
  [/^InvalidStateError/, 'InvalidStateError'],
  [/^NFC_DISABLED/, 'NotReadableError'],
];

/** Gives a plugin's refusal the name that a browser would, and keeps its message. */
export function throwNamed(error: unknown): never {
  if (error instanceof DOMException) throw error;

  const { code = '', message = String(error) } = error as { code?: string; message?: string };
  const name = NAMES.find(([pattern]) => pattern.test(`${code} ${message}`))?.[1];

  throw new DOMException(message, name ?? 'NetworkError');
}
