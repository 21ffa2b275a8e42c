import assert from 'node:assert';
import fc from 'fast-check';
import { Problem } from '#core/problem';

// For a deeper search: FUZZ_TIMES=100 FUZZ_SEED=7 npx vitest run .fuzz. --testTimeout 0
const SEED = Number(process.env.FUZZ_SEED || 1);
const TIMES = Number(process.env.FUZZ_TIMES || 1);

/** Inputs that are nearly all refused, or nearly all read, try only half of a parser. */
const LEAST_SHARE = 0.02;

const NUMBERS = ['0', '-1', '13', '60', '0000', '9999', '65536', '4294967296', '1e999', '0.5', '9'.repeat(400)];
const CHARACTERS = [...'\0\t\n\r "\\,;:|<>=-.ñß１\u0301\u00a0\u202e\ufeff😀', '\ud800', '__proto__'];
const LENGTH_FIELDS = ['\0', '\0\0\0\0', '\x01', '\x7f', '\x80', '\xff', '\xff\xff', '\xff\xff\xff\xff'];
const JSON_VALUES = [
  ...['null', 'true', '0', '-1', '0.5', '1e999', '9007199254740993', '""', '"x"', '"\\ud800"', '[]', '[[]]', '{}'],
  ...['{"toString":1}', '{"__proto__":null}', '{"length":1e9}'],
  ...[3000, 20_000].map((depth) => '['.repeat(depth) + ']'.repeat(depth)),
];

const place = fc.noBias(fc.nat());
const oneOf = (values) => fc.noBias(fc.constantFrom(...values));
const spliced = (text, at, length, put = '') => text.slice(0, at) + put + text.slice(at + length);

function replaceMatch(text, pattern, which, put) {
  const matches = [...text.matchAll(pattern)];
  const match = matches[which % matches.length];

  return match ? spliced(text, match.index, match[0].length, put) : text;
}

const EDITS = {
  flip: (text, { at, length }) => spliced(text, at, 1, String.fromCharCode(text.charCodeAt(at) ^ (1 << (length % 8)))),
  cut: (text, { at, length }) => spliced(text, at, length),
  cutOff: (text, { at }) => text.slice(0, at),
  insert: (text, { at, word }) => spliced(text, at, 0, word),
  overwrite: (text, { at, word }) => spliced(text, at, word.length, word),
  repeat: (text, { at, length, which }) => spliced(text, at, 0, text.slice(at, at + length).repeat(3 ** (which % 6))),
  splice: (text, { at, length, which, donor }) =>
    spliced(text, at, 0, donor.slice(which % donor.length).slice(0, length)),
  replaceWord: (text, { which, word }) => replaceMatch(text, /\w+/g, which, word),
  replaceNumber: (text, { which, length }) => replaceMatch(text, /\d+/g, which, NUMBERS[length % NUMBERS.length]),
};

function mutated(samples, words) {
  const edit = fc.record({
    kind: oneOf(Object.keys(EDITS)),
    at: place,
    which: place,
    length: fc.integer({ min: 1, max: 40 }),
    word: oneOf(words),
    donor: oneOf(samples),
  });
  const apply = (text, { kind, at, ...rest }) => EDITS[kind](text, { ...rest, at: at % (text.length + 1) });

  return fc.tuple(oneOf(samples), fc.array(edit, { maxLength: 3 })).map(([text, edits]) => edits.reduce(apply, text));
}

/** Valid samples with up to three edits. `words` are pieces of the format, which chance alone would never spell. */
export function mutatedText(samples, words = []) {
  return mutated(samples, [...CHARACTERS, ...words]);
}

export function mutatedBytes(samples, words = []) {
  const texts = samples.map((sample) => Buffer.from(sample).toString('latin1'));

  return mutated(texts, [...LENGTH_FIELDS, ...words]).map((text) => Buffer.from(text, 'latin1'));
}

/** The JSON of a sample, in which the value at one place is of another type, extreme, or missing. */
function withOtherValue(sample, which, json) {
  const values = [];
  JSON.stringify(sample, (_, value) => values.push(value) && value);

  let visited = 0;
  const stand = json === undefined ? undefined : 'the other value';
  const text = JSON.stringify(sample, (_, value) => (visited++ === which % values.length ? stand : value));

  return text?.replace('"the other value"', json) ?? '';
}

/** JSON that is sound but holds the wrong thing, or is damaged as any text. */
export function mutatedJson(samples) {
  return fc.oneof(
    fc.tuple(oneOf(samples), place, oneOf([undefined, ...JSON_VALUES])).map((parts) => withOtherValue(...parts)),
    mutatedText(samples.map((sample) => JSON.stringify(sample))),
  );
}

/** Files of JSON Lines with one line mutated, or dropped, or twice. */
export function mutatedLines(values) {
  const lines = values.map((value) => JSON.stringify(value));
  const changes = values.map((value, at) =>
    fc
      .oneof({ arbitrary: mutatedJson([value]).map((line) => [line]), weight: 9 }, oneOf([[], [lines[at], lines[at]]]))
      .map((changed) => lines.toSpliced(at, 1, ...changed)),
  );

  return fc.oneof(...changes);
}

async function unlessRefused(parse, input) {
  try {
    return (await parse(input)) ?? undefined;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
}

/** Every input must be refused, with a Problem or with nothing, or else give a result that passes `check`. */
export async function fuzz({ inputs, parse, check, runs = 500 }) {
  const numRuns = runs * TIMES;
  let results = 0;

  await fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      const result = await unlessRefused(parse, input);
      if (result === undefined) return;

      results++;
      await check(result, input);
    }),
    { seed: SEED, numRuns },
  );

  assert(Math.min(results, numRuns - results) > LEAST_SHARE * numRuns, `${results} of ${numRuns} inputs were read`);
}

export const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/** The rows of tables that are written with `|` between their cells. */
export function mutatedRows(samples, words = []) {
  const rowOf = (line, index) => ({ number: index + 1, cells: line.split('|').map((cell) => cell.trim()) });

  return mutatedText(samples, words).map((text) =>
    text
      .split('\n')
      .map(rowOf)
      .filter(({ cells }) => cells.some(Boolean)),
  );
}

export function isRealDay(day) {
  return /^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toISOString().startsWith(day);
}
