import { expect, it } from 'vitest';
import { fuzz, mutatedText } from '#test/fuzz';
import { MAX_AMOUNT, readMoney, showMoney } from './money';

it('reads any text as a whole number of cents within the limit, or refuses it', () =>
  fuzz({
    inputs: mutatedText(['1.234,50 €', "EUR 1'234.50", '1,234,567', '0.07']),
    parse: (text) => readMoney(text, 'EUR'),
    check(amount) {
      expect(amount).toSatisfy((cents) => Number.isInteger(cents) && cents > 0 && cents <= MAX_AMOUNT);
      expect(readMoney(showMoney(amount, 'EUR', 'es'), 'EUR')).toBe(amount);
    },
    runs: 300,
  }));
