import { expect, it } from 'vitest';
import { refusal } from '#test/server';
import { askFor, DOCUMENT, startStudies } from '#test/studies';

async function startRequest(details, asked) {
  const school = await startStudies();
  const [finance, registrar] = [
    await school.staff('Fay Finance', 'finance'),
    await school.staff('Reg Istrar', 'registrar'),
  ];
  const type = await registrar.call('POST /document-types', { body: { ...DOCUMENT, ...details } });
  const request = await askFor(school.ana, type, asked);
  const step = (by, state, rest) => refusal(by.on('POST /document-requests/:id/steps', request, { state, ...rest }));

  return { ...school, finance, registrar, request, step };
}

const queueOf = async (office) => (await office.call('GET /document-queue')).requests;

it('passes finance and then the registrar, and tells the student at each step', async () => {
  const { ana, finance, registrar, step, stored } = await startRequest({ fee: 500 }, { copies: 2 });
  expect(await queueOf(registrar)).toEqual([]);
  expect(await step(registrar, 'ready')).toBe('document-step-taken');

  await step(finance, 'registrar', { isPaid: true });
  expect(await queueOf(finance)).toEqual([]);
  await step(registrar, 'ready');

  const [{ steps }] = (await ana.call('GET /me/document-requests')).requests;
  expect(steps.map(({ state, by }) => `${state} ${by}`)).toEqual([
    'finance Ana Alba',
    'registrar Fay Finance',
    'ready Reg Istrar',
  ]);
  expect(
    (await stored('notifications')).filter(({ personId, link }) => personId === ana.id && link === '/documents'),
  ).toHaveLength(2);
  expect(await ana.on('GET /people/:id/fees', ana)).toMatchObject({ paid: 1000, balance: 0 });
});

it('takes the charge back when a request is withdrawn', async () => {
  const { ana, finance, step } = await startRequest({ fee: 500 });
  await step(finance, 'registrar');
  expect((await ana.on('GET /people/:id/fees', ana)).balance).toBe(500);

  await step(ana, 'withdrawn');
  expect((await ana.on('GET /people/:id/fees', ana)).balance).toBe(0);
});

it('shows its details to the registrar, and to no other office', async () => {
  const { admin, finance, registrar, step } = await startRequest(
    { fee: 500, question: 'Passport' },
    { details: 'X77' },
  );
  expect(await queueOf(finance)).toMatchObject([{ details: null }]);

  await step(finance, 'registrar');
  expect(await queueOf(admin)).toMatchObject([{ details: null }]);
  expect(await queueOf(registrar)).toMatchObject([{ details: 'X77' }]);
});

it.each(['enrolment', 'attendance', 'transcript'])(
  'issues a document (%s) that anyone can verify, until it is void',
  async (generates) => {
    const { ana, registrar, request, step, stored, visitor } = await startRequest({ generates });
    expect(await step(registrar, 'ready')).toBeUndefined();

    const [{ code }] = await stored('issuedDocuments');
    const verify = () => visitor().call('GET /issued-document', { query: { code } });
    expect(await verify()).toMatchObject({ holder: expect.stringContaining('Ana Alba'), issuer: 'Test School' });
    expect(await (await ana.fetch(`/api/v1/document-requests/${request.id}/file`)).text()).toMatch(/^%PDF/);

    await step(registrar, 'declined', { comment: 'Issued by mistake' });
    expect(await refusal(verify())).toBe('document-unknown');
  },
);
