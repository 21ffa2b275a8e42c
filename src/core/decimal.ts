import { normalized } from './text';

// Scores, weights, credits and grade points have two decimals. They are worked with as whole hundredths, and divided
// as big integers, so that no result depends on binary fractions.

export function hundredths(number: number): bigint {
  return BigInt(Math.round(number * 100));
}

export function total(numbers: readonly bigint[]): bigint {
  return numbers.reduce((sum, number) => sum + number, 0n);
}

export function fromHundredths(number: bigint): number {
  return Number(number) / 100;
}

/** Of two numbers that are not negative, to two decimals. A half goes up. */
export function quotient(dividend: bigint, divisor: bigint): number {
  return fromHundredths((200n * dividend + divisor) / (2n * divisor));
}

export function sumOf(numbers: readonly number[]): number {
  return fromHundredths(total(numbers.map(hundredths)));
}

/** With a point or a comma, and no more decimals than count. */
export function readDecimal(text: string, places = 2): number | undefined {
  const plain = normalized(text, 'NFKC').trim();
  const [, whole, fraction = ''] = plain.match(/^(\d{0,12})(?:[.,](\d{0,12}?)0*)?$/) ?? [];
  if (whole === undefined || !/\d/.test(plain) || fraction.length > places) return undefined;

  return Number(`${whole || 0}.${fraction}`);
}
