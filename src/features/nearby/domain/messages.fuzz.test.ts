import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromBase64Url } from '#core/base64';
import { verify } from '#core/signature';
import { structure, virtualClock } from '#test/air';
import { fuzz, INSTANT, mutatedBytes, mutatedText } from '#test/fuzz';
import { newKey } from '#test/keys';
import { channelOver } from './channel';
import { readAcknowledgement, readChallenge, writeAcknowledgement, writeChallenge } from './messages';
import { tokensIn } from './token';

const AT = '2026-03-02T09:00:00.000Z';
const CHALLENGE = {
  sessionId: '00112233-4455-4677-8899-aabbccddeeff',
  nonce: 'n'.repeat(16),
  round: 2,
  nextSeconds: 90,
};

it('finds in any advertisement only tokens of six bytes', () =>
  fuzz({
    inputs: mutatedBytes([structure(0xff, 'ffff', '010203040506'), structure(0x09, '4142434445464748')]),
    parse: (bytes) => tokensIn(bytes)[0],
    check: (token) => expect(fromBase64Url(token)).toHaveLength(6),
  }));

it('joins any chunks into a message within the limit, or reports the connection lost', () => {
  const chunk = (head) => mutatedBytes([Buffer.alloc(20, 'a').fill(head, 0, 1)]);

  return fuzz({
    inputs: fc.tuple(chunk(0), chunk(0x81)),
    parse(chunks) {
      const clock = virtualClock(0);

      return clock.run(channelOver({ listen: (take) => [...chunks, null].forEach(take) }, clock).receive());
    },
    check: (message) => expect(message.length).toBeLessThanOrEqual(400),
  });
});

it('reads any text as a whole challenge, or refuses it', () =>
  fuzz({
    inputs: mutatedText([writeChallenge(CHALLENGE), writeChallenge({ ...CHALLENGE, round: null, nextSeconds: null })]),
    parse: readChallenge,
    check: (challenge) => expect(readChallenge(writeChallenge(challenge))).toEqual(challenge),
  }));

it('takes a changed acknowledgement for the same one, or for none that is genuine', async () => {
  const { keyId, publicKey, signer } = await newKey();

  await fuzz({
    inputs: mutatedText([await writeAcknowledgement('proof', 1, AT, signer('acknowledgement'))]),
    parse: (text) => readAcknowledgement(text, 'proof'),
    async check({ signed, ...said }) {
      expect(said.at).toMatch(INSTANT);
      if (await verify(publicKey, signed)) expect(said).toEqual({ keyId, at: AT });
    },
  });
});
