import { writeFile } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { startDevice } from '#test/device';
import { records, refusal, startSchool } from '#test/server';
import { terminalAt } from '#test/terminal';
import { readPdf } from '../../../platform/server/documents/pdf-text.fixture';

const CHIP = 'chip:04A224B2C35E80';

async function office() {
  const school = await startSchool();
  const bio = await school.addClass('BIO', []);
  const ana = await school.addPerson('Ana Alba', ['student'], { externalId: '00123' });
  const bruno = await school.addPerson('Bruno Bello', ['student'], { externalId: '456', email: 'bruno@home.example' });
  await bio.teacher.on('POST /classes/:id/enrolments', bio, { personIds: [ana.id, bruno.id] });

  return {
    ...{ ...school, ...bio, school, ana, bruno },
    issue: (person, key, blocked) => bio.teacher.on('POST /people/:id/cards', person, { key, blocked }),
    importList: (text, query) => school.admin.call('POST /cards/import', { body: new Blob([text]), query }),
    cards: async () =>
      (await school.stored('cards'))
        .map(({ key, personId, blocked }) => [personId === ana.id ? 'Ana' : 'Bruno', key, blocked])
        .sort(),
  };
}

describe('a card', () => {
  it('has one holder, until it is taken back', async () => {
    const { issue, ana, bruno, teacher, cards } = await office();
    const card = await issue(ana, CHIP);

    expect(await issue(ana, CHIP)).toEqual(card);
    await expect(issue(bruno, CHIP)).rejects.toThrow('This card belongs to Ana Alba.');
    expect(await refusal(issue(bruno, 'code:00123'))).toBe('card-taken');
    await teacher.on('DELETE /cards/:id', card);
    await issue(bruno, CHIP);
    expect(await cards()).toEqual([['Bruno', CHIP, null]]);
  });

  it("that its holder blocks reaches the teacher's device at its next sync, and only staff let it in again", async () => {
    const { school, issue, ana, teacher, id } = await office();
    const card = await issue(ana, CHIP);
    const [phone, holder] = [startDevice(school, teacher), await school.signIn(ana)];
    const held = async () => {
      await phone.sync();
      return [(await phone.store.classes.get(id)).cards.length, (await phone.store.records.get('sync')).blockList.keys];
    };

    expect(await held()).toEqual([1, []]);
    await holder.on('PUT /cards/:id/blocked', card, { blocked: 'lost' });
    expect(await held()).toEqual([0, [CHIP]]);
    expect(await refusal(issue(ana, CHIP))).toBe('card-blocked');
    expect(await refusal(holder.on('PUT /cards/:id/blocked', card, { blocked: null }))).toBe('card-not-found');
    await teacher.on('PUT /cards/:id/blocked', card, { blocked: null });
    expect(await held()).toEqual([1, []]);
  });

  it("is on no student's device", async () => {
    const { school, issue, ana, bruno } = await office();
    await issue(bruno, CHIP);
    await issue(bruno, 'code:LOST', 'lost');

    expect(JSON.stringify(await (await school.signIn(ana)).call('POST /sync', { body: { cursors: {} } }))).not.toMatch(
      /chip:|code:/,
    );
  });

  it('is assigned on the spot, and a refusal is logged with its holder and not its key', async () => {
    const { issue, ana, bruno, teacher, id: classId, cards, stored, clock } = await office();
    await issue(bruno, 'code:LOST', 'lost');
    const change = (fields) => ({ id: crypto.randomUUID(), classId, ...fields });
    const changes = [
      change({ kind: 'card', personId: ana.id, key: CHIP }),
      change({ kind: 'card', personId: bruno.id, key: CHIP }),
      change({ kind: 'refused-card', refusal: 'card-blocked', key: 'code:LOST', at: clock.now }),
    ];

    const { results } = await teacher.call('POST /changes', { body: { changes } });

    expect(results.map(({ code, outcome }) => code ?? outcome)).toEqual(['recorded', 'card-taken', 'recorded']);
    expect(await cards()).toContainEqual(['Ana', CHIP, null]);
    const lines = await stored('auditLines');
    expect(lines).toContainEqual(
      expect.objectContaining({ action: 'card-tapped', subjectId: bruno.id, refusal: 'card-blocked' }),
    );
    expect(JSON.stringify(lines)).not.toMatch(/LOST|04A2/);
  });
});

it('a sheet has ten cards to a page, and the same codes when it is printed again', async () => {
  const { addClass, stored } = await office();
  const { teacher, students } = await addClass(
    'CHE',
    Array.from({ length: 11 }, (_, index) => `Łucja Żak${index}`),
  );
  await teacher.on('PUT /people/:id/photo', students[0], new Blob([Buffer.from([0xff, 0xd8, 0xff])]));
  const print = async () =>
    readPdf(
      Buffer.from(
        await (
          await teacher.call('POST /card-sheets', { body: { personIds: students.map(({ id }) => id) } })
        ).arrayBuffer(),
      ),
    );

  const pages = await print();
  const codes = await stored('cards');
  await print();

  expect(pages.map(({ texts }) => texts.filter((text) => text.startsWith('Łucja Żak')).length)).toEqual([10, 1]);
  expect(new Set(codes.map(({ key }) => key)).size).toBe(11);
  expect(await stored('cards')).toEqual(codes);
});

describe('a list of cards', () => {
  it('is read whatever its headings, separators and spelling of hexadecimal', async () => {
    const { importList, cards } = await office();

    await importList(
      'Tarjetas 2026\n\nNombre;DNI;Correo;UID;Código de barras;Estado\nAna;123;;4:a2:24:b2:c3:5e:80;lib-77;\nBruno;;BRUNO@home.example;0x0A0B0C0D;;robada\n',
    );

    expect(await cards()).toEqual([
      ['Ana', CHIP, null],
      ['Ana', 'code:LIB-77', null],
      ['Bruno', 'chip:0A0B0C0D', 'stolen'],
    ]);
  });

  it('of digits alone is refused until its spelling is named', async () => {
    const { importList, cards } = await office();
    const list = 'Student ID,Card number\n00123,36132991619342852';

    await expect(importList(list)).rejects.toThrow(/36132991619342852 in row 2/);
    await importList(list, { spelling: 'decimal-reversed' });
    expect(await cards()).toEqual([['Ana', CHIP, null]]);
  });

  it('says why it skips a row, and never lets a blocked card in again', async () => {
    const { importList, issue, ana, cards } = await office();
    await issue(ana, CHIP, 'lost');

    const { skipped } = await importList(
      'Student ID,Chip ID\n00123,04A224B2C35E80\n456,04A224B2C35E80\n999,AABBCCDD\n456,\n456,hello\n456,1.30418E+15',
    );

    expect(skipped.map(({ row, reason }) => `${row} ${reason.code}`)).toEqual([
      '3 card-taken',
      '4 card-holder-unknown',
      '5 card-missing',
      '6 card-malformed',
      '7 card-ruined',
    ]);
    expect(await cards()).toEqual([['Ana', CHIP, 'lost']]);
  });

  it('is imported by the command, which changes nothing in a dry run', async () => {
    const { school, context, cards } = await office();
    const { json, file } = await terminalAt(school);
    await writeFile(file('cards.csv'), 'Student ID,Chip ID\n00123,04A224B2C35E80');
    const before = await records(context);

    expect(await json('import', 'cards', 'cards.csv', '--dry-run')).toMatchObject({ added: 1, skipped: [] });
    expect(await records(context)).toEqual(before);
    await json('import', 'cards', 'cards.csv');
    expect(await cards()).toEqual([['Ana', CHIP, null]]);
  });
});
