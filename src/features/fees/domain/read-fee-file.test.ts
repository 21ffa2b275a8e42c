import { expect, it } from 'vitest';
import { readFeeFile } from './read-fee-file';

const ANA = { id: 'ana', externalId: '001', name: 'Ana Alba' };

it.each(['#REF!', '#¡VALOR!', 'n/a', ''])('says that it skips a dated row whose amount is "%s"', (amount) => {
  const rows = [
    ['Student ID', 'Amount', 'Date'],
    ['001', amount, '2026-03-25'],
    ['001', '', ''],
  ].map((cells, index) => ({ number: index + 1, cells }));

  expect(readFeeFile(rows, [ANA], { currency: 'EUR', kind: 'charge' })).toMatchObject({
    lines: [],
    skipped: [{ row: 2 }],
  });
});
