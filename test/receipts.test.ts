import 'fake-indexeddb/auto';
import { randomUUID } from 'node:crypto';
import { describe, expect, it, onTestFinished } from 'vitest';
import { beginEpoch } from '#features/ledger/server';
import { continuityOf, readReceipt, writeReceipt } from '#features/proofs/domain';
import { commandLineActor } from '#features/sites/server';
import { alterations, CUT_OFF_CARLA, MAKE_ANA_ABSENT, markedSchool } from '#test/ledger';
import { NOW, refusal } from '#test/server';
import { keepReceipts } from '../src/features/proofs/browser/keep-receipts';
import { openReceiptStore } from '../src/features/proofs/browser/receipt-store';

describe('receipts', () => {
  async function studentsDevice(school, index = 0) {
    const api = await school.signIn(school.students[index]);
    const store = openReceiptStore(randomUUID());
    onTestFinished(() => store.delete());

    async function refresh(client = api) {
      await keepReceipts({ store, api: client });
      const receipts = await store.receipts.toArray();

      return {
        marks: receipts.map((one) => `${one.receipt.record.statement.status}${one.isGone ? ' gone' : ''}`).sort(),
        incidents: (await store.incidents.toArray()).map(({ kind }) => kind),
      };
    }

    return { api, store, refresh };
  }

  it("are kept for a student's own marks as the log grows, and verify alone", async () => {
    const school = await markedSchool();
    const { store, refresh } = await studentsDevice(school);
    expect(await refresh()).toEqual({ marks: ['present'], incidents: [] });

    await school.mark(school.session, school.students[1], 'absent');
    await school.mark(school.session, school.students[0], 'excused');
    expect(await refresh()).toEqual({ marks: ['excused', 'present'], incidents: [] });

    const [{ receipt }] = await store.receipts.toArray();
    expect(await readReceipt(`\ufeff${writeReceipt(receipt)}`)).toEqual(receipt);
    expect(await refusal(readReceipt('[]'))).toBe('not-a-receipt');
    expect(await refusal(readReceipt(writeReceipt(receipt).replace('null', '1e999')))).toBe('not-a-receipt');
    const unsigned = { ...receipt, checkpoint: { ...receipt.checkpoint, signature: { toString: 1 } } };
    expect(await refusal(readReceipt(writeReceipt(unsigned)))).toBe('not-a-receipt');
    for (const part of ['record', 'proof', 'checkpoint']) {
      for (const altered of alterations(receipt[part]))
        expect(await refusal(readReceipt(writeReceipt({ ...receipt, [part]: altered })))).toMatch(/receipt/);
    }
  });

  it('come in pages from a long log, at a fixed number of queries', async () => {
    const school = await markedSchool();
    const { api, refresh } = await studentsDevice(school);
    async function queriesForPage() {
      const before = school.queries.count;
      await api.call('GET /receipts', { query: { start: 0, from: 1 } });

      return school.queries.count - before;
    }

    await school.markMany(school.students[0], 4);
    await refresh();
    const few = await queriesForPage();
    for (const count of [900, 900, 500]) await school.markMany(school.students[1], count);
    await school.markMany(school.students[0], 146);

    expect(await refresh()).toEqual({ marks: Array(151).fill('present'), incidents: [] });
    expect(await queriesForPage()).toBe(few);
    expect(await school.check()).toMatchObject({ valid: true, entries: 2453 });
  });

  it("show a history that was rewritten and signed with the server's own key", async () => {
    const school = await markedSchool();
    const [ana, bruno] = [await studentsDevice(school), await studentsDevice(school, 1)];
    await Promise.all([ana.refresh(), bruno.refresh()]);
    const [{ receipt }] = await ana.store.receipts.toArray();

    await school.rewrite(MAKE_ANA_ABSENT, "update statuses set status = 'absent' where status = 'present'");
    await school.mark(school.session, school.students[2], 'late');
    expect((await school.check()).valid).toBe(true);

    const noticed = { marks: ['absent', 'present gone'], incidents: ['rewritten'] };
    expect(await ana.refresh()).toEqual(noticed);
    expect(await ana.refresh()).toEqual(noticed);
    expect(await bruno.refresh()).toEqual({ marks: ['late'], incidents: ['rewritten'] });
    expect(await ana.store.incidents.toArray()).toMatchObject([
      { before: receipt.checkpoint, after: { checkpoint: { size: 4, publicKey: receipt.checkpoint.publicKey } } },
    ]);

    const query = { site: school.site.id, from: receipt.checkpoint.size };
    const progress = await school.visitor().call('GET /ledger/checkpoint', { query });
    expect(continuityOf(receipt.checkpoint, progress)).toBe('rewritten');
  });

  it.each([
    ['rewritten', []],
    ['rewritten', ["update sites set epoch = 'new'"]],
    ['other-key', ["update sites set epoch = 'new'", 'delete from site_keys']],
  ])('call a shortened log %s, and say which mark is gone until it is sent again', async (kind, changes) => {
    const school = await markedSchool();
    const carla = await studentsDevice(school, 2);
    const { id } = (await school.stored('entries')).find(({ position }) => position === 2);
    await carla.refresh();

    await school.rewrite(CUT_OFF_CARLA, ...changes);
    expect(await carla.refresh()).toEqual({ marks: ['absent gone'], incidents: [kind] });

    await school.mark(school.session, school.students[2], 'absent', { id });
    expect(await carla.refresh()).toEqual({ marks: ['absent'], incidents: [kind] });
  });

  it.each([
    ['all that the device saw', [], ['rewritten']],
    ['less', [CUT_OFF_CARLA], ['restored', 'rewritten']],
  ])('show a mark that was changed under cover of a restore of %s', async (_extent, changes, incidents) => {
    const school = await markedSchool();
    const ana = await studentsDevice(school);
    await ana.refresh();

    await school.rewrite(MAKE_ANA_ABSENT, ...changes);
    await beginEpoch(school.context, await commandLineActor(school.context), NOW);

    expect(await ana.refresh()).toEqual({ marks: ['absent', 'present gone'], incidents });
  });

  it('believe in no restore whose entry is not in the log', async () => {
    const school = await markedSchool();
    const carla = await studentsDevice(school, 2);
    await carla.refresh();
    await school.rewrite(CUT_OFF_CARLA);
    await beginEpoch(school.context, await commandLineActor(school.context), NOW);

    async function call(...request) {
      const page = await carla.api.call(...request);
      page.restores[0].record.statement.backupAt = '2020-01-01T00:00:00.000Z';

      return page;
    }

    expect((await carla.refresh({ call })).incidents).toEqual(['rewritten']);
  });

  it('are refused when their proof is wrong', async () => {
    const school = await markedSchool();
    const { refresh } = await studentsDevice(school);
    await school.tamper(MAKE_ANA_ABSENT);

    expect(await refresh()).toEqual({ marks: [], incidents: ['unproven'] });
  });
});
