import { derivedId } from '#core/hash';

/** Files and reports name things by id alone, so a sender must not be able to choose that of something else. */
export function messageIdOf(senderId: string, key: string): string {
  return derivedId('message', senderId, key);
}
