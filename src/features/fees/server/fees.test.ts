import { expect, it } from 'vitest';
import { refusal } from '#test/server';
import { recordFee, startStudies } from '#test/studies';

it('counts a payment once it is approved, and keeps a mistake beside its reversal', async () => {
  const { admin, ana, stored } = await startStudies();
  const statement = () => ana.on('GET /people/:id/fees', ana);

  await recordFee(admin, ana, { amount: 9000, instalments: 3, approved: true });
  await recordFee(admin, ana, { kind: 'payment', amount: 4000 });
  expect(await statement()).toMatchObject({ paid: 0, balance: 9000, overdue: 3000 });

  const [payment] = (await admin.call('GET /fee-queue')).pending;
  await admin.call('POST /fee-decisions', { body: { ids: [payment.id], approved: true } });
  expect(await statement()).toMatchObject({
    overdue: 0,
    due: [
      { day: '2026-04-01', amount: 2000 },
      { day: '2026-05-01', amount: 3000 },
    ],
  });

  const reverse = () => refusal(admin.on('POST /fee-lines/:id/reverse', payment, { reason: 'Wrong student' }));
  expect((await Promise.all([reverse(), reverse()])).filter(Boolean)).toEqual(['fee-line-irreversible']);
  expect(await statement()).toMatchObject({ paid: 0, balance: 9000 });
  expect(await stored('feeLines')).toHaveLength(5);
});

it('records nothing twice on a retry, and then holds to the currency', async () => {
  const { admin, ana, stored } = await startStudies();
  const id = crypto.randomUUID();
  await recordFee(admin, ana, { id });
  await recordFee(admin, ana, { id });

  expect(await refusal(recordFee(admin, ana, { id, instalments: 3 }))).toBe('fee-line-differs');
  expect(await stored('feeLines')).toHaveLength(1);
  expect(await refusal(admin.call('PUT /currency', { body: { currency: 'USD' } }))).toBe('currency-in-use');
});

it('imports a file once, with equal rows as separate payments', async () => {
  const { admin } = await startStudies();
  const row = 'Ana Alba;Pago;1.200,50;25/02/2026\n';
  const body = new Blob([`Nombre;Tipo;Importe;Fecha\n${row}${row}Bruno Bello;Pago;5;31/02/2026\n`]);
  const line = { kind: 'payment', amount: 120_050, day: '2026-02-25' };

  expect(await admin.call('POST /fee-imports', { body })).toMatchObject({
    lines: [line, line],
    skipped: [{ row: 4, reason: { code: 'fee-date-unreadable' } }],
  });
  expect(await admin.call('POST /fee-imports', { body })).toMatchObject({ lines: [], known: 2 });
});

it('asks which comes first where a date could be either', async () => {
  const { admin } = await startStudies();
  const body = new Blob(['Name,Type,Amount,Date\nAna Alba,Charge,5,03/04/2026\n']);

  expect(await refusal(admin.call('POST /fee-imports', { body }))).toBe('fee-dates-ambiguous');
  expect((await admin.call('POST /fee-imports', { body, query: { dateOrder: 'day-first' } })).lines).toMatchObject([
    { day: '2026-04-03' },
  ]);
});

it('takes the chosen kind only for rows that name none', async () => {
  const { admin } = await startStudies();
  const body = new Blob(['Name,Type,Amount,Date\nAna Alba,,5,2026-03-01\nAna Alba,Refund,5,2026-03-01\n']);

  expect(await admin.call('POST /fee-imports', { body, query: { kind: 'payment' } })).toMatchObject({
    lines: [{ row: 2, kind: 'payment' }],
    skipped: [{ row: 3, reason: { code: 'fee-kind-unreadable' } }],
  });
});
