import { fold } from '#core/text';
import type { Place } from './contracts';

const bare = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');

/** The place of that code or name, or else the building whose code it begins with: B for B-204, but not for Basement. */
export function placeOfRoom(places: readonly Place[], room: string): Place | undefined {
  const wanted = bare(room);
  const beginsWith = ({ code }: Place): boolean =>
    code !== '' && fold(room).startsWith(fold(code)) && /^(?!\p{L})/u.test(fold(room).slice(fold(code).length));
  if (!wanted) return undefined;

  return (
    places.find(({ code, name }) => bare(code) === wanted || bare(name) === wanted) ??
    places
      .filter((place) => place.category !== 'room' && beginsWith(place))
      .sort((a, b) => b.code.length - a.code.length)[0]
  );
}
