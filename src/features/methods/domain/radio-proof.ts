// adsum-radio1|key id|session id|challenge|token heard|signal in dBm|signature of all before its bar
const PROOF = /^(adsum-radio1\|([\da-f-]{36})\|([\da-f-]{36})\|([\w-]{16})\|([\w-]{8})\|(-\d{1,3}))\|([\w-]{86})$/;

/** A student's phone says that it heard the teacher's, and how loudly. */
export interface RadioProof {
  keyId: string;
  sessionId: string;
  nonce: string;
  token: string;
  rssi: number;
  signedText: string;
  signature: string;
}

export async function writeRadioProof(
  { keyId, sessionId, nonce, token, rssi }: Omit<RadioProof, 'signedText' | 'signature'>,
  sign: (text: string) => Promise<string>,
): Promise<string> {
  const text = ['adsum-radio1', keyId, sessionId, nonce, token, Math.floor(rssi)].join('|');

  return `${text}|${await sign(text)}`;
}

export function readRadioProof(text: string): RadioProof | undefined {
  const [, signedText, keyId = '', sessionId = '', nonce = '', token = '', rssi, signature = ''] =
    text.match(PROOF) ?? [];

  return signedText ? { keyId, sessionId, nonce, token, rssi: Number(rssi), signedText, signature } : undefined;
}
