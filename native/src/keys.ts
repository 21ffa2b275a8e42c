import { fromBase64Url } from '../../src/core/base64';
import type { KeyStore } from '../../src/core/shell';
import type { OwnPlugin } from './own-plugin';

// Our own code, because the keys of @perfood/capacitor-crypto-api 8 can't sign on a locked iPhone, where a class's
// beacon intervals are signed.
export function createKeys(own: OwnPlugin): KeyStore {
  return {
    create: async (id) => fromBase64Url((await own.createKey({ id })).bytes),
    sign: async (id, text) => fromBase64Url((await own.sign({ id, text })).bytes),
    remove: (id) => own.removeKey({ id }),
  };
}
