/** What `canonicalJson` has written before, to be part of something larger as it is. */
export class CanonicalText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const NEEDS_NO_ESCAPE = /^[\w .:-]*$/;

/** Nearly all text in a statement is ids, instants and names of fields, for which this is faster. */
function quoted(text: string): string {
  return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text);
}

/**
 * JSON with sorted keys and no spaces (RFC 8785), so that equal values give equal bytes on every device.
 * As in `JSON.stringify`, a property that is undefined is left out.
 */
export function canonicalJson(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  if (value instanceof CanonicalText) return value.text;

  let members = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) members += `${members && ','}${quoted(key)}:${canonicalJson(member)}`;
  }

  return `{${members}}`;
}
