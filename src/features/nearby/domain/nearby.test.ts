import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MINUTE, toInstant } from '#core/time';
import { writeRadioProof } from '#features/methods/domain';
import { virtualClock } from '#test/air';
import { radioClass, START } from '#test/radio-class';
import { channelOver } from './channel';
import { runDesk } from './desk';
import { HELLO, readChallenge, readRefusal } from './messages';
import { nearbyProblem } from './problems';
import { tokensIn } from './token';

const CLEAN = { advertisementsLost: 0, connectionsFailed: 0, chunksLost: 0 };

it.each(['android', 'ios'])(
  'an %s teacher gives a signed acknowledgement within 3 s, at the smallest MTU',
  async (system) => {
    const { clock, student, admitted } = radioClass({ system, air: CLEAN });
    const ana = student();

    expect(await clock.run(ana.join())).toBe('done');
    expect(ana.answers).toMatchObject([{ round: 1, acknowledged: { isVerified: true, proof: admitted[0].proof } }]);
    expect(ana.answers[0].afterMs).toBeLessThan(3000);
  },
);

it('100 students finish in one round of 5 minutes, over 7 connections that drop things', async () => {
  const { clock, student, admitted, phone, random } = radioClass();
  const students = Array.from({ length: 100 }, () => student({ metres: 1 + 11 * random() }));

  await clock.run(Promise.all(students.map((one) => one.join())));

  expect(new Set(admitted.map(({ personId }) => personId)).size).toBe(100);
  expect(Math.max(...students.map(({ answers }) => answers[0].afterMs))).toBeLessThan(5 * MINUTE);
  expect(phone.mostConnected).toBe(7);
});

it('one Join answers four rounds, and both radios rest between them', async () => {
  const { clock, student, admitted, desk, phone } = radioClass({ rounds: 4 });
  const ana = student();

  await clock.run(Promise.all([ana.join(), desk]));

  expect(admitted.map(({ round }) => round)).toEqual([1, 2, 3, 4]);
  expect(ana.onMs).toBeLessThan(MINUTE);
  expect(phone.onMs).toBeLessThan(21 * MINUTE);
});

it('someone who is away for a round is back for the next', async () => {
  const { clock, student, admitted } = radioClass({ rounds: 3 });
  const ana = student();
  void clock.sleep(40 * MINUTE).then(() => Object.assign(ana, { wallsDb: 80 }));
  void clock.sleep(70 * MINUTE).then(() => Object.assign(ana, { wallsDb: 0 }));

  await clock.run(ana.join());

  expect(admitted.map(({ round }) => round)).toEqual([1, 3]);
});

it("passes over the nearer phone of another group's teacher", async () => {
  const { clock, air, host, student, admitted } = radioClass({ air: CLEAN });
  const admit = () => Promise.reject(nearbyProblem('radio-other-group'));
  const ana = student({ metres: 9 });
  void runDesk({ ...host, admit, radio: air.phone({ metres: 8 }).radio }, new AbortController().signal);

  await clock.run(ana.join());

  expect([ana.setbacks, admitted.length]).toEqual([['radio-other-group'], 1]);
});

it("gets in once the teacher's phone has learnt of a new key", async () => {
  const { clock, student, keys, admitted } = radioClass({ air: CLEAN });
  const ana = student();
  const key = keys.pop();
  void clock.sleep(5000).then(() => keys.push(key));

  await clock.run(ana.join());

  expect(admitted).toHaveLength(1);
});

describe('a student is told why', () => {
  const refusalOf = ({ answers }) => answers.at(-1).refusal.code;

  it.each([
    ['by their own phone', undefined],
    ["by the teacher's, where theirs asks for less", { minimumRssi: -110 }],
  ])('for a weak signal, %s', async (_, ownClass) => {
    const { clock, student, admitted } = radioClass();
    const far = student({ metres: 20, wallsDb: 18 }, ownClass);

    // It gives up before the round closes, which would be another answer.
    expect(await clock.run(far.join(4))).toBe('not-found');
    expect([far.setbacks, admitted]).toEqual([expect.arrayContaining(['radio-weak']), []]);
  });

  it('for a signal 7 dB too weak all round long, however often the phone tries, until it comes near', async () => {
    const { clock, student, admitted } = radioClass();
    const outside = Array.from({ length: 10 }, () => student({ metres: 25, wallsDb: 11 }));
    void clock.sleep(4 * MINUTE).then(() => Object.assign(outside[0], { metres: 5, wallsDb: 0 }));

    await clock.run(Promise.all(outside.map((one) => one.join())));

    expect(admitted.map(({ personId }) => personId)).toEqual([outside[0].key.personId]);
    expect(outside[0].answers[0].afterMs / MINUTE).toBeCloseTo(4.1, 0);
  });

  it('for a repeat, an unknown phone and a revoked one', async () => {
    const { clock, student, keys, admitted } = radioClass();
    const [ana, stranger, revoked] = [student(), student(), student()];
    keys.splice(1, 1);
    revoked.key.revokedAt = toInstant(START);

    await clock.run(Promise.all([ana.join().then(() => ana.join()), stranger.join(), revoked.join()]));

    expect([ana, stranger, revoked].map(refusalOf)).toEqual(['already-checked-in', 'radio-unknown', 'radio-revoked']);
    expect(admitted).toHaveLength(1);
  });

  it('for an answer that comes just after the round', async () => {
    const { clock, student, admitted } = radioClass({ rounds: 2, air: CLEAN });
    const ana = student();

    await clock.run(clock.sleep(5 * MINUTE - 500).then(() => ana.join()));

    expect(ana.answers.map(({ refusal }) => refusal?.code)).toEqual(['round-closed', undefined]);
    expect(admitted.map(({ round }) => round)).toEqual([2]);
  });
});

it("refuses a replayed proof, an old token and another's key", async () => {
  const { clock, student, admitted } = radioClass({ air: CLEAN });
  const [ana, eve] = [student(), student()];
  const { signal } = new AbortController();
  const heard = [];

  async function answerWith(proofFor) {
    const pipe = await eve.radio.connect(heard.at(-1).deviceId, signal);
    const channel = channelOver(pipe, clock);
    await channel.send(HELLO);
    await channel.send(await proofFor({ ...readChallenge(await channel.receive()), rssi: -50 }));

    return readRefusal(await channel.receive()).code;
  }

  async function tries() {
    await eve.radio.scan(
      { kind: 'desks' },
      ({ deviceId, bytes }) => heard.push({ deviceId, token: tokensIn(bytes)[0] }),
      signal,
    );
    await ana.join();
    const replayed = await answerWith(() => admitted[0].proof);
    await clock.sleep(MINUTE);

    return [
      replayed,
      await answerWith((asked) => writeRadioProof({ ...asked, ...heard[0], keyId: eve.key.id }, eve.signer.sign)),
      await answerWith((asked) => writeRadioProof({ ...asked, ...heard.at(-1), keyId: ana.key.id }, eve.signer.sign)),
    ];
  }

  expect(await clock.run(tries())).toEqual(['radio-stale', 'radio-stale', 'radio-forged']);
  expect(admitted).toHaveLength(1);
});

it("takes no notice of another class's teacher, and says when it doesn't know the key that answered", async () => {
  const { clock, student } = radioClass();
  const [neighbour, ana] = [student({}, { id: crypto.randomUUID() }), student({}, { teacherKeys: [] })];

  expect(await clock.run(Promise.all([neighbour.join(1), ana.join()]))).toEqual(['not-found', 'done']);
  expect(ana.answers).toMatchObject([{ acknowledged: { isVerified: false } }]);
});

it('a message arrives whole at any MTU, or not at all', async () => {
  const sizes = fc.record({
    text: fc.string({ minLength: 1, maxLength: 300, size: 'max' }),
    chunkBytes: fc.integer({ min: 20, max: 514 }),
    lost: fc.nat(20),
  });

  await fc.assert(
    fc.asyncProperty(sizes, async ({ text, chunkBytes, lost }) => {
      const clock = virtualClock(0);
      const chunks = [];
      await channelOver({ chunkBytes, listen() {}, send: async (chunk) => chunks.push(chunk) }, clock).send(text);
      const arriving = chunks.filter((_, place) => place !== lost);

      const received = await clock.run(
        channelOver({ listen: (take) => arriving.forEach(take) }, clock)
          .receive()
          .catch(({ code }) => ({ code })),
      );

      expect(received).toEqual(lost < chunks.length ? { code: 'radio-lost' } : text);
      expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThanOrEqual(chunkBytes);
    }),
    { seed: 8, numRuns: 200 },
  );
});

it('gives a student the acknowledgement that was lost on its way', async () => {
  const { clock, student, admitted } = radioClass({ air: { chunksLost: 0.05 } });
  const students = Array.from({ length: 20 }, () => student());

  await clock.run(Promise.all(students.map((one) => one.join())));

  expect(students.map(({ answers }) => answers[0]?.acknowledged?.at).sort()).toEqual(
    admitted.map(({ at }) => at.replace(/\d{3}Z/, '000Z')).sort(),
  );
  expect(admitted).toHaveLength(20);
});
