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

// The two halfwidth sounds of katakana are letters that decompose into marks.
const SURPLUS_MARKS = /(?<=[\p{M}\uff9e\uff9f]{30})[\p{M}\uff9e\uff9f]{1,1000}/gu;

/**
 * As `normalize`, for text of any length. That sorts each run of accents in quadratic time, so a run ends after 30, which
 * Unicode (UAX #15) holds to be more than any writing needs.
 */
export function normalized(text: string, form: 'NFC' | 'NFKC' | 'NFKD' = 'NFC'): string {
  return (text.length > 100 ? text.replace(SURPLUS_MARKS, '') : text).normalize(form);
}

/** Text as it is compared in searches: without accents, case or surplus spaces. */
export function fold(text: string): string {
  return normalized(text, 'NFKD')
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
