import { expect, it } from 'vitest';
import { fuzz, isRealDay, mutatedRows } from '#test/fuzz';
import { MAX_AMOUNT } from './money';
import { readFeeFile } from './read-fee-file';

const PEOPLE = [{ id: 'ana', externalId: '001', name: 'Ana Alba' }];
const FILES = [
  'Student ID|Type|Amount|Date|Description\n001|Charge|1.234,50 €|25/03/2026|Tuition\n1|Payment|12,00|2026-04-01|',
  'Alumno|Tipo|Importe (EUR)|Fecha de pago\nAlba, Ana|Pago|300|46100',
];

it('reads from any table only real amounts on real days, and accounts for each row once', () =>
  fuzz({
    inputs: mutatedRows(FILES, ['31', '02', '$', '-']),
    parse: (rows) => readFeeFile(rows, PEOPLE, { currency: 'EUR' }),
    check({ lines, skipped }) {
      const rows = [...lines, ...skipped].map(({ row }) => row);

      expect(new Set(rows).size).toBe(rows.length);
      for (const { amount, day } of lines) {
        expect(amount).toSatisfy((cents) => Number.isInteger(cents) && cents > 0 && cents <= MAX_AMOUNT);
        expect(day).toSatisfy(isRealDay);
      }
    },
    runs: 300,
  }));
