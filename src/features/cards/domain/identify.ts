import type { CardReading } from '#core/card-reading';
import { groupBy } from '#core/collections';
import type { HeldCard } from './contracts';
import { chipKeys, documentKeys, keysOf, type ReaderKind } from './keys';
import { cardProblem } from './problems';

/** The holder of each key. A blocked card has none. */
export type CardIndex = ReadonlyMap<string, string | null>;

export type Identity =
  | { key: string; personId: string; refusal?: undefined }
  | { key?: string; personId?: undefined; refusal: 'card-blocked' | 'card-unknown' | 'card-unreadable' };

export function indexCards(
  people: readonly { id: string; externalId: string | null }[],
  cards: readonly HeldCard[],
  blockedKeys: readonly string[],
): CardIndex {
  const numbers = people.flatMap(({ id, externalId }) => documentKeys(externalId ?? '').map((key) => ({ key, id })));

  // Two numbers may differ only in their dots and dashes, and then the card could be either's.
  const sure = [...groupBy(numbers, ({ key }) => key).values()].filter(({ length }) => length === 1).flat();

  return new Map([
    ...sure.map(({ key, id }) => [key, id] as const),
    ...cards.map(({ key, personId }) => [key, personId] as const),
    ...blockedKeys.map((key) => [key, null] as const),
  ]);
}

export function identify(index: CardIndex, keys: readonly string[]): Identity {
  const key = keys.find((one) => index.has(one));
  if (!key) return { refusal: keys.length > 0 ? 'card-unknown' : 'card-unreadable' };

  const personId = index.get(key);
  return personId ? { key, personId } : { key, refusal: 'card-blocked' };
}

/** The key to issue a card under. A guess would do at this reader, and fail at every other. */
export function keyToIssue(reading: CardReading, reader?: ReaderKind): string {
  const { typed } = reading;
  if (typed && !reader && chipKeys(typed, 'hex').length > 0) throw cardProblem('reader-not-calibrated');

  const [key] = keysOf(reading, reader);
  if (!key || key.startsWith('document:')) throw cardProblem('card-unreadable');

  return key;
}

/** `DNI,NAME,SURNAME1,SURNAME2`. Words such as "de la" go with the surname that follows them. */
export function ndefText(person: { externalId: string; givenName: string; familyName: string }): string {
  const [, first = '', second = ''] =
    person.familyName.match(/^((?:(?:de|del|la|las|los|da|van|von) )*\S*) ?(.*)$/i) ?? [];

  return [person.externalId, person.givenName, first, second].map((field) => field.replaceAll(',', '')).join(',');
}
