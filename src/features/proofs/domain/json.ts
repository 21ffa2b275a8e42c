/** Far deeper than any entry, and far short of what exhausts the stack when it is hashed. */
const DEEPEST = 50;

const countStrings = (json: string): number => json.replace(/\\./g, '').split('"').length;

/** A number such as 1e999 reads as infinite, and has the hash of null. */
function isHashable(value: unknown, depth: number): boolean {
  if (!(value instanceof Object)) return typeof value !== 'number' || Number.isFinite(value);

  return depth < DEEPEST && Object.values(value).every((member) => isHashable(member, depth + 1));
}

/** As `JSON.parse`, but refuses a repeated key: a person would read its first value, and the hash cover its last. */
export function parseUnambiguous(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!isHashable(value, 0)) throw new RangeError('a number is too large, or a value lies too deep');

  const rewritten = JSON.stringify(value);
  if (rewritten !== text && countStrings(rewritten) !== countStrings(text)) throw new SyntaxError('a repeated key');

  return value;
}
