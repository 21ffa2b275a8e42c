// Letters that carry their mark inside the code point, so decomposing leaves them as they are.
const PLAIN_SPELLINGS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ł: 'l',
  ı: 'i',
  þ: 'th',
};

/** Text as it is compared in searches: without accents, case or surplus spaces. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mn}/gu, '')
    .replace(/[ßæœøđðłıþ]/g, (letter) => PLAIN_SPELLINGS[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

export function searchWords(query: string): string[] {
  return fold(query)
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** Whether every word of the query occurs in the text, in any order. */
export function matchesSearch(text: string, query: string): boolean {
  const folded = fold(text);

  return searchWords(query).every((word) => folded.includes(word));
}

/** A document number without the dots, dashes and spaces that people put in it. */
export function bareNumber(text: string): string {
  return text.replace(/[\s./\p{Pd}]/gu, '');
}

/** The items of a list that someone typed. */
export function listedIn(text: string, between = /[\s,;]/): string[] {
  return text
    .split(between)
    .map((item) => item.trim())
    .filter(Boolean);
}
