import { beaconProblem } from './problems';

/** As a label or a maker's app writes it: in any case, with or without dashes, spaces and braces. */
export function bareHex(text: string): string {
  return text.toLowerCase().replace(/^\s*0x|[\s{}:-]/g, '');
}

export function typedIdentity(uuid: string, major: string, minor: string): string {
  const parts = bareHex(uuid).match(/^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/);
  const numbers = [major, minor].map((text) => (text.trim() ? Number(text) : Number.NaN));
  if (!parts || !numbers.every((number) => Number.isInteger(number) && number >= 0 && number <= 0xffff))
    throw beaconProblem('beacon-malformed');

  return [parts.slice(1).join('-'), ...numbers].join(':');
}
