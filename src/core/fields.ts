import { z } from 'zod';
import { generalProblem } from './general-problems';
import type { Problem } from './problem';
import { normalized } from './text';
import { isZone, toInstant } from './time';

/** An id in input. One that is malformed is simply not found, like any other that nobody has. */
export const id = z.string().min(1).max(64).toLowerCase();

export const idParams = z.object({ id });

export const day = z.iso
  .date({ error: 'expected a real date, written like 2026-03-02' })
  .regex(/^(19|2[01])/, 'expected a year between 1900 and 2199');

export const clockTime = z.iso.time({ precision: -1, error: 'expected a time, written like 09:00' });

export const instant = z.iso
  .datetime({ offset: true, abort: true, error: 'expected an instant, written like 2026-03-02T09:00:00Z' })
  .regex(/^(19|2[01])/, 'expected a year between 1900 and 2199')
  .overwrite((text) => (Number.isNaN(Date.parse(text)) ? text : toInstant(text)));

export const zone = z.string().max(64).refine(isZone, 'expected a time zone such as Europe/Madrid');

/** One line of a person's own text, which may be empty. */
export function line(maxLength: number): z.ZodString {
  return z
    .string()
    .overwrite((text) => normalized(text).replace(/[\s\p{Cc}]+/gu, ' '))
    .trim()
    .max(maxLength);
}

export function requiredLine(maxLength: number): z.ZodString {
  return line(maxLength).min(1, 'it is empty');
}

/** A person's own text, with its line breaks. */
export function paragraphs(maxLength: number): z.ZodString {
  return z
    .string()
    .overwrite((text) =>
      normalized(text)
        .replace(/\r\n?/g, '\n')
        .replace(/[^\P{Cc}\n]|\p{Cs}/gu, ' '),
    )
    .trim()
    .max(maxLength);
}

const [anyLine, anyParagraphs] = [line(Infinity), paragraphs(Infinity)];

/** Text from a file or a feed, made into what `line` takes. */
export function clipped(text: string, maxLength: number): string {
  return anyLine
    .parse(text.slice(0, 4 * maxLength).replace(/\p{Cs}/gu, ''))
    .slice(0, maxLength)
    .replace(/\p{Cs}/gu, '')
    .trim();
}

export function clippedParagraphs(text: string, maxLength: number): string {
  return anyParagraphs.parse(anyParagraphs.parse(text).slice(0, maxLength));
}

export function decimal(most: number): z.ZodNumber {
  return z.number().min(0).max(most).multipleOf(0.01, 'expected two decimals at most');
}

export const email = line(254).regex(/^[^\s@]+@[^\s@]+$/, 'expected an e-mail address');

/** Confirms a grave step. */
export const password = z.string().max(1000);

/** For someone who is not signed in, where there are several sites. */
export const siteQuery = z.object({ site: line(120).optional() });

/** A list in a query string, written `a,b,c`. */
export function commaList<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((text) => (typeof text === 'string' ? text.split(',').filter(Boolean) : text), z.array(item));
}

export const reason = z.object({
  code: z.string(),
  detail: z.string(),
  values: z.record(z.string(), z.union([z.string(), z.number()])),
});

export const done = z.object({});
export const created = z.object({ id: z.string() });
export const removal = z.object({ removed: z.boolean() });

export const offsetQuery = z.object({
  offset: z.coerce.number().int().min(0).max(1_000_000).optional().describe('How many items you have already.'),
});

export function inputProblem(error: z.ZodError): Problem {
  const [issue] = error.issues;

  return generalProblem('invalid-input', { field: issue?.path.join('.') || 'the input', cause: issue?.message ?? '' });
}

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw inputProblem(parsed.error);

  return parsed.data;
}
