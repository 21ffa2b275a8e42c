import { expect, it } from 'vitest';
import { readMoney } from './money';
import { instalmentsOf } from './statement';

it.each([
  ['1234.5', 'EUR', 123_450],
  ['1.234,50 €', 'EUR', 123_450],
  ['$1,234.50', 'USD', 123_450],
  ["CHF 1'234.50", 'CHF', 123_450],
  ['1,234,567', 'USD', 123_456_700],
  ['0.07', 'EUR', 7],
  ['１２.５', 'EUR', 1250],
  ['1.234', 'JPY', 1234],
  ['1,234.567', 'KWD', 1_234_567],
])('reads %s in %s', (text, currency, amount) => {
  expect(readMoney(text, currency)).toBe(amount);
});

it('refuses a long run of separators', () => {
  expect(() => readMoney('.'.repeat(1_000_000), 'EUR')).toThrow('is not an amount');
});

it.each(['', '0', '-5', '(5)', '1.2345', '1.2.3', '1e3', 'five', '1.5k', '50.00 CR', 'USD 100'])(
  'refuses "%s" as an amount',
  (text) => {
    expect(() => readMoney(text, 'EUR')).toThrow('is not an amount');
  },
);

it('does not guess between thousands and decimals', () => {
  expect(() => readMoney('1.234', 'EUR')).toThrow('thousands or decimals');
  expect(readMoney('1.234', 'EUR', ',')).toBe(123_400);
});

it("splits a charge to the cent, on the same day or the month's last", () => {
  expect(instalmentsOf(10_000, '2026-01-31', 3)).toEqual([
    { amount: 3334, day: '2026-01-31' },
    { amount: 3333, day: '2026-02-28' },
    { amount: 3333, day: '2026-03-31' },
  ]);
});
