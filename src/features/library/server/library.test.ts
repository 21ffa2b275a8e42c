import { buffer } from 'node:stream/consumers';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { writeLetter } from '#platform/server/documents';
import { readTable } from '#platform/server/tables';
import { addMaterial, report, startCommunity, upload } from '#test/community';
import { inboxOf } from '#test/school';
import { refusal } from '#test/server';
import { forgetText, readPending } from './indexing';

async function startLibrary() {
  const world = await startCommunity();
  await world.switchOff('contests');

  return {
    ...world,
    titles: async (query) => (await world.otto.call('GET /materials', { query })).items.map(({ title }) => title),
    patch: (client, ...materials) => client.call('PATCH /materials', { body: { materials } }),
    remove: (client, removed, ...materials) =>
      client.call('POST /material-removals', { body: { ids: materials.map(({ id }) => id), removed } }),
  };
}

describe('search', () => {
  it('is blind to accents, finds beginnings of words, and puts titles before text', async () => {
    const { ana, titles } = await startLibrary();
    await addMaterial(ana, { title: 'Fotosíntesis' }, '光合作用 100%');
    await addMaterial(
      ana,
      { title: 'Plantas', field: 'SCIENCE', type: 'exam' },
      Buffer.from('La FOTOSÍNTESIS del árbol, según él', 'latin1'),
    );

    expect(await titles({ search: 'fotosin' })).toEqual(['Fotosíntesis', 'Plantas']);
    expect([
      await titles({ search: 'arbol fotosíntesis' }),
      await titles({ search: '合作' }),
      await titles({ search: "x' or 1=1 %" }),
    ]).toEqual([['Plantas'], ['Fotosíntesis'], []]);
    expect(await titles({ field: 'Science', type: 'exam' })).toEqual(['Plantas']);
  });

  it('reads PDF and Word, and takes a damaged file without its text', { timeout: 60_000 }, async () => {
    const { ana, titles } = await startLibrary();
    const letter = {
      issuer: 'School',
      title: 'Title',
      holder: 'Holder',
      day: '2026-03-02',
      lines: ['Las células eucariotas'],
      footer: '',
      link: 'x',
    };
    const word = zipSync({
      'word/document.xml': strToU8('<w:p><w:t>Cé</w:t><w:t>lulas &amp; co</w:t></w:p><w:p><w:t>Two</w:t></w:p>'),
    });

    await addMaterial(ana, { title: 'PDF' }, await buffer(await writeLetter(letter, 'en')), 'a.pdf');
    const document = await addMaterial(ana, { title: 'Word' }, word, 'a.DOCX');
    await addMaterial(ana, { title: 'Broken' }, '%PDF-1.7 celulas', 'b.pdf');

    expect(await titles({ search: 'celulas' })).toEqual(['Word', 'PDF']);
    expect((await ana.on('GET /materials/:id', document)).preview).toBe('Células & co\nTwo');
  });

  it('gets from the job the text that there was no time to read', async () => {
    const { ana, titles, context } = await startLibrary();
    await forgetText(context, (await addMaterial(ana, {}, 'gamma')).id);
    expect(await titles({ search: 'gamma' })).toEqual([]);

    await readPending(context);
    expect(await titles({ search: 'gamma' })).toEqual(['Notes']);
  });

  it('follows edits of the details and of the file', async () => {
    const { ana, titles, patch } = await startLibrary();
    const { id } = await addMaterial(ana, { title: 'Alpha beta' }, 'beta gamma');
    const found = async () =>
      (await Promise.all(['alpha', 'beta', 'gamma', 'delta'].map((search) => titles({ search })))).map(
        ({ length }) => length,
      );

    await patch(ana, { id, title: 'Gamma' });
    expect(await found()).toEqual([0, 1, 1, 0]);
    await patch(ana, { id, fileId: await upload(ana, 'delta') });
    expect(await found()).toEqual([0, 0, 1, 1]);
  });
});

it('lets authors and teachers change several at once, all or none, and undo a removal', async () => {
  const { ana, bruno, che, titles, patch, remove } = await startLibrary();
  const [one, two, other] = [
    await addMaterial(ana, { title: 'One' }),
    await addMaterial(ana, { title: 'Two' }),
    await addMaterial(bruno),
  ];

  expect([
    await refusal(patch(ana, { id: one.id, title: 'X' }, { id: other.id, title: 'X' })),
    await refusal(remove(ana, true, one, other)),
  ]).toEqual(['forbidden', 'forbidden']);
  await patch(che.teacher, { id: one.id, subject: 'Art' }, { id: two.id, subject: 'Art' });
  await remove(ana, true, one, two);
  expect(await titles({ subject: 'Art' })).toEqual([]);

  await remove(ana, false, one, two);
  expect(await titles({ subject: 'Art' })).toEqual(['Two', 'One']);
  expect(await (await bruno.on('GET /files/:id', one.file)).text()).toBe('Some words');
});

it('counts one rating and one use a person, and only a teacher’s recommendation', async () => {
  const { ana, bruno, otto, teacher } = await startLibrary();
  const material = await addMaterial(ana, { title: '=1+1' });
  const rate = (client, stars) =>
    client.on('PUT /materials/:id/review', material, { review: { stars, text: '', isRecommended: true } });

  for (const [client, stars] of [
    [bruno, 1],
    [bruno, 5],
    [otto, 4],
    [teacher, 2],
  ])
    await rate(client, stars);
  for (const client of [ana, bruno, bruno]) await client.on('POST /materials/:id/uses', material);
  for (const search of ['Célula', 'celula']) await ana.call('POST /library-searches', { body: { search } });

  expect(await refusal(rate(ana, 5))).toBe('material-own');
  expect(await otto.on('GET /materials/:id', material)).toMatchObject({
    stars: 4.5,
    ratings: 2,
    recommendations: 1,
    uses: 1,
  });

  const { rows } = await readTable(
    new Uint8Array(await (await teacher.call('GET /library-statistics/export')).arrayBuffer()),
  );
  expect(JSON.stringify(rows)).toMatch(
    /By field.*Science.*By subject.*Biology.*Most used.*"=1\+1".*Most searched for.*celula.*"2"/,
  );
});

it('takes reports to the administrators, whose removal nobody else can undo', async () => {
  const { admin, ana, bruno, otto, teacher, titles, remove } = await startLibrary();
  const material = await addMaterial(ana);
  for (const client of [bruno, bruno, otto]) await report(client, 'material', material);

  const { items } = await admin.call('GET /complaints');
  expect(items).toMatchObject([{ reporter: 'Otto Other', files: [material.file] }, { reporter: 'Bruno Bello' }]);
  expect(await inboxOf(admin, /reported/)).toHaveLength(1);

  await remove(ana, true, material);
  await admin.on('PUT /complaints/:id', items[0], { outcome: 'removed' });
  await remove(teacher, true, material);
  expect(await refusal(remove(teacher, false, material))).toBe('material-not-found');
  expect([
    await refusal(remove(ana, false, material)),
    await titles(),
    (await admin.call('GET /complaints')).items,
  ]).toEqual(['material-not-found', [], []]);
  expect([(await inboxOf(bruno, /removed/)).length, (await inboxOf(ana, /removed/)).length]).toEqual([1, 1]);
});
