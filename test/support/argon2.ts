// Vitest loads this in place of @node-rs/argon2. Every hash is a real one, with the product's own settings. But the
// accounts that a test merely needs to have get hashes that were made for an earlier test, each a different one.
import { createRequire } from 'node:module';

const argon2 = createRequire(import.meta.url)('@node-rs/argon2');

const madeBefore = new Map();
const handedOut = new Map();
let groundwork = 0;

export const { verify } = argon2;

export function hash(password, ...options) {
  if (groundwork === 0) return argon2.hash(password, ...options);

  handedOut.set(password, (handedOut.get(password) ?? 0) + 1);
  const key = JSON.stringify([password, options, handedOut.get(password)]);
  if (!madeBefore.has(key)) madeBefore.set(key, argon2.hash(password, ...options));

  return madeBefore.get(key);
}

/** At the end of a test, whose accounts go with it. */
export function startOver() {
  handedOut.clear();
}

export function asGroundwork(work) {
  groundwork++;

  return work().finally(() => groundwork--);
}
