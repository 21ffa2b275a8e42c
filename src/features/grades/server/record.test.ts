import { expect, it } from 'vitest';
import { refusal } from '#test/server';
import { addTerm, startStudies } from '#test/studies';
import { DEFAULT_SCALE, PRESETS } from '../domain';

const result = (term, code, credits, grade) => ({ termId: term.id, code, name: code, credits, grade });

it('keeps each term as it was, and follows the rule for repeats in the cumulative GPA', async () => {
  const school = await startStudies();
  const { admin, ana, term } = school;
  const later = await addTerm(school, 'Summer', '2026-06-01', '2026-06-30');

  for (const body of [result(later, 'phy', 6, 'B'), result(term, 'PHY', 6, 'F'), result(term, 'ENG', 4, 'A')])
    await admin.on('POST /people/:id/results', ana, body);

  const { terms, cumulative } = await ana.on('GET /people/:id/record', ana);
  expect(Object.fromEntries(terms.map(({ name, average }) => [name, average.gpa]))).toEqual({ Spring: 1.6, Summer: 3 });
  expect(cumulative).toEqual({ gpa: 3.4, gpaCredits: 10, earnedCredits: 10 });

  // (0 + 16 + 18) / 16 = 2.125. The grades keep their points under the other scale.
  await admin.call('PUT /grade-scale', { body: { ...DEFAULT_SCALE, steps: PRESETS.tens, repeats: 'all' } });
  expect((await ana.on('GET /people/:id/record', ana)).cumulative.gpa).toBe(2.13);
});

it('keeps a corrected result in the history, and refuses a second correction of the old one', async () => {
  const { admin, ana, term, stored } = await startStudies();
  await admin.on('POST /people/:id/results', ana, result(term, 'PHY', 6, 'C'));
  const [first] = await stored('results');

  await admin.on('PUT /results/:id', first, result(term, 'PHY', 6, 'A'));
  expect(await refusal(admin.on('PUT /results/:id', first, result(term, 'PHY', 6, 'F')))).toBe('result-not-found');

  const { changes, cumulative } = await admin.on('GET /people/:id/record', ana);
  expect(changes.map(({ grade, by }) => `${grade} ${by}`).sort()).toEqual(['A Ada Admin', 'C Ada Admin']);
  expect(cumulative.gpa).toBe(4);
  expect(await refusal(admin.on('DELETE /terms/:id', term))).toBe('term-in-use');
});

it('lets nobody grade themselves', async () => {
  const { staff, term } = await startStudies();
  const registrar = await staff('Reg Istrar', 'registrar');

  expect(await refusal(registrar.on('POST /people/:id/results', registrar, result(term, 'PHY', 6, 'A')))).toBe(
    'own-result',
  );
});
