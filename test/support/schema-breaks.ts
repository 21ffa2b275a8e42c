// Compares two JSON Schemas, as far as Zod writes them. In doubt, as with a changed pattern, it reports a break.
import { isDeepStrictEqual } from 'node:util';

const LOWER_LIMITS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_LIMITS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const KNOWN = new Set([
  ...[...LOWER_LIMITS, ...UPPER_LIMITS, 'multipleOf', 'pattern', 'allOf', 'format', 'contentEncoding'],
  ...['type', 'const', 'default', 'description', 'deprecated', 'examples', 'title'],
  ...['properties', 'required', 'additionalProperties', 'propertyNames', 'items', 'prefixItems'],
]);

/** The plain schemas that this one is a choice of: each has one type, and one value at most. */
function choicesOf(schema) {
  const { anyOf, oneOf, enum: values, default: _default, ...rest } = schema;

  if (anyOf ?? oneOf) return (anyOf ?? oneOf).flatMap((choice) => choicesOf({ ...rest, ...choice }));
  if (values) return values.map((value) => ({ ...rest, const: value }));

  return [rest.type].flat().map((type) => ({ ...rest, type }));
}

const nameOf = (choice) => ('const' in choice ? JSON.stringify(choice.const) : (choice.type ?? 'anything'));
const patternsOf = (choice) => [choice, ...(choice.allOf ?? [])].flatMap(({ pattern }) => pattern ?? []);
const isOfType = ({ type }, wider) => [undefined, type, type === 'integer' && 'number'].includes(wider.type);

function narrowedLimits(before, after) {
  const hasChanged = (key) => key in after && !isDeepStrictEqual(before[key], after[key]);

  return [
    ...LOWER_LIMITS.filter((key) => after[key] > (before[key] ?? -Infinity)),
    ...UPPER_LIMITS.filter((key) => after[key] < (before[key] ?? Infinity)),
    ...['multipleOf', 'format', 'contentEncoding'].filter(hasChanged),
    ...(patternsOf(after).some((pattern) => !patternsOf(before).includes(pattern)) ? ['pattern'] : []),
    ...(after.allOf?.some(({ pattern }) => !pattern) && hasChanged('allOf') ? ['allOf'] : []),
    ...Object.keys(after).filter((key) => !KNOWN.has(key) && hasChanged(key)),
  ];
}

/** A caller sends what the old schema allowed, and all of that must still pass. */
const SENT = {
  verb: 'accepted',
  matches: (before, after) => isOfType(before, after) && (!('const' in after) || after.const === before.const),
  whole: (before, after) =>
    'default' in before && !isDeepStrictEqual(before.default, after.default) ? ['has another default'] : [],
  own: (before, after) => [
    ...narrowedLimits(before, after).map((limit) => `has a narrower ${limit}`),
    ...(after.required ?? []).filter((key) => !before.required?.includes(key)).map((key) => `now requires ${key}`),
  ],
};

/** A caller reads what the old schema promised. It passes over new fields and new values, but not over a new type. */
const ANSWERED = {
  verb: 'answered',
  mayDrop: ({ type }) => type === 'null',
  matches: (before, after) =>
    isOfType(after, before) && !('const' in before && 'const' in after && before.const !== after.const),
  whole: (before, after) =>
    choicesOf(after)
      .filter((choice) => !choicesOf(before).some((old) => isOfType(choice, old)))
      .map(({ type = 'anything' }) => `may now be ${type}`),
  own: (before, after) => [
    ...(before.format && before.format !== after.format ? ['has another format'] : []),
    ...(before.required ?? [])
      .filter((key) => !after.required?.includes(key) && (after.properties?.[key] ?? after.additionalProperties))
      .map((key) => `may now lack ${key}`),
  ],
};

function breaksInside(before, after, place, way) {
  const fields = Object.entries(before.properties ?? {}).flatMap(([key, field]) =>
    after.properties?.[key] ? compare(field, after.properties[key], `${place}.${key}`, way) : `${place}.${key} is gone`,
  );
  const positions = (before.prefixItems ?? []).flatMap((item, index) =>
    compare(item, after.prefixItems?.[index] ?? after.items, `${place}[${index}]`, way),
  );
  const others = Object.entries({ items: '[]', additionalProperties: '.*', propertyNames: ' key' }).flatMap(
    ([key, label]) => compare(before[key], after[key], place + label, way),
  );

  return [...way.own(before, after).map((text) => `${place} ${text}`), ...fields, ...positions, ...others];
}

function compare(before = {}, after = {}, place = '', way = SENT) {
  if (before === false || isDeepStrictEqual(before, after)) return [];
  if (after === false) return [`${place} is gone`];

  const offered = choicesOf(after);
  const lost = choicesOf(before).flatMap((choice) => {
    // Of several objects, the one that differs least is taken to be the same.
    const [closest] = offered
      .filter((candidate) => way.matches(choice, candidate))
      .map((candidate) => breaksInside(choice, candidate, place, way))
      .sort((a, b) => a.length - b.length);

    return closest ?? (way.mayDrop?.(choice) ? [] : `${place} is no longer ${way.verb} as ${nameOf(choice)}`);
  });

  return [...new Set([...lost, ...way.whole(before, after).map((text) => `${place} ${text}`)])];
}

export const breaksInRequest = (before, after, place) => compare(before, after, place, SENT);
export const breaksInAnswer = (before, after, place) => compare(before, after, place, ANSWERED);
