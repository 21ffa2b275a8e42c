import { expect, it } from 'vitest';
import { verify } from '#core/signature';
import { fuzz, INSTANT, mutatedText } from '#test/fuzz';
import { newKey } from '#test/keys';
import { codeAt, codeLink, readCodeLink } from './code';
import { readPass, writePass } from './pass';
import { readRadioProof, writeRadioProof } from './radio-proof';

const AT = '2026-03-02T09:00:00.000Z';
const SESSION = '00112233-4455-4677-8899-aabbccddeeff';

const { keyId, publicKey, signer } = await newKey();
const isSigned = (purpose, { signedText, signature }) => verify(publicKey, { purpose, text: signedText, signature });

it('takes a changed pass for the same pass, or for none that is genuine', async () => {
  const said = { keyId, at: AT, position: { latitude: 40.5, longitude: -3.25, accuracy: 12 } };

  await fuzz({
    inputs: mutatedText([await writePass(said, signer('pass').sign)]),
    parse: readPass,
    async check(pass) {
      expect(pass.at).toMatch(INSTANT);
      if (await isSigned('pass', pass)) expect(pass).toMatchObject(said);
    },
  });
});

it('takes a changed radio proof for the same proof, or for none that is genuine', async () => {
  const said = { keyId, sessionId: SESSION, nonce: 'n'.repeat(16), token: 't'.repeat(8), rssi: -70 };

  await fuzz({
    inputs: mutatedText([await writeRadioProof(said, signer('radio').sign)]),
    parse: readRadioProof,
    async check(proof) {
      expect(proof.rssi).toBeLessThanOrEqual(0);
      if (await isSigned('radio', proof)) expect(proof).toMatchObject(said);
    },
  });
});

it("reads from any text a code's link, or nothing", () =>
  fuzz({
    inputs: mutatedText([codeLink('https://school.example', SESSION, codeAt('secret', AT))]),
    parse: readCodeLink,
    check({ sessionId, token }, text) {
      expect([sessionId.length, token.length]).toEqual([36, 24]);
      expect(text.endsWith(codeLink('', sessionId, { token }))).toBe(true);
    },
  }));
