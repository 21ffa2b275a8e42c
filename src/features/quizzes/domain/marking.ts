import { hundredths, quotient } from '#core/decimal';
import type { Question } from './contracts';
import { quizProblem } from './problems';

/** `chosen` are places among the options as the author wrote them. */
export interface Answer {
  chosen: number[];
  typed: string;
  override: number | null;
}

export const NO_ANSWER: Answer = { chosen: [], typed: '', override: null };

export function isChoice({ type }: Pick<Question, 'type'>): boolean {
  return type !== 'number' && type !== 'short';
}

export function isAnswered({ chosen, typed }: Pick<Answer, 'chosen' | 'typed'>): boolean {
  return chosen.length > 0 || typed.trim() !== '';
}

/** With a point or a comma before the decimals, as a fraction, or with an exponent. */
export function readNumber(text: string): number | undefined {
  const parts = text.normalize('NFKC').replace(/\s/g, '').replace(/[−–]/g, '-').replaceAll(',', '.').split(/[/⁄]/);
  if (parts.length > 2 || !parts.every((part) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(part))) return undefined;

  const number = Number(parts[0]) / Number(parts[1] ?? 1);

  return Number.isFinite(number) ? number : undefined;
}

/** Case, spacing, the shape of an apostrophe and a final stop don't count. Accents do: they may be what is tested. */
export function plainAnswer(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/[’‘]/g, "'").replace(/\s+/g, ' ').trim().replace(/\.$/, '');
}

function isNear({ number, tolerance }: Question, typed: string): boolean {
  const value = readNumber(typed);

  // In binary, 0.4 is a little more than 0.1 from 0.3.
  return (
    value !== undefined &&
    number !== null &&
    Math.abs(value - number) <= tolerance + 1e-14 * (Math.abs(number) + tolerance)
  );
}

/** The share of the right options chosen, less that of the wrong ones, so that ticking everything earns nothing. */
function partialMarks({ options, marks }: Question, chosen: readonly number[]): number {
  const right = options.filter(({ isCorrect }) => isCorrect).length;
  const wrong = Math.max(1, options.length - right);
  const hits = chosen.filter((place) => options[place]?.isCorrect).length;
  const share = Math.max(0, hits * wrong - (chosen.length - hits) * right);

  return quotient(hundredths(marks) * BigInt(share), BigInt(100 * right * wrong));
}

export function automaticMarks(question: Question, { chosen, typed }: Pick<Answer, 'chosen' | 'typed'>): number {
  const { type, options, marks } = question;

  if (type === 'multiple') return partialMarks(question, chosen);
  if (type === 'number') return isNear(question, typed) ? marks : 0;
  if (type === 'short')
    return typed && options.some(({ text }) => plainAnswer(text) === plainAnswer(typed)) ? marks : 0;

  return chosen.length === 1 && options[chosen[0] ?? 0]?.isCorrect ? marks : 0;
}

export function marksFor(question: Question, answer = NO_ANSWER): number {
  return Math.min(question.marks, answer.override ?? automaticMarks(question, answer));
}

export function requireMarkable(question: Question, place: number): void {
  const { type, options } = question;
  const values = { number: place + 1 };
  const keys = options.filter(({ isCorrect }) => isCorrect || type === 'short').length;

  if (isChoice(question) && (options.length < 2 || (type === 'true-false' && options.length > 2)))
    throw quizProblem('question-needs-options', values);
  if (type === 'number' ? question.number === null : keys === 0) throw quizProblem('question-needs-key', values);
  if (keys > 1 && (type === 'single' || type === 'true-false')) throw quizProblem('question-needs-one-key', values);
}

/** Answers to the one still mean the same in the other. */
export function haveSameShape(a: readonly Question[], b: readonly Question[]): boolean {
  const shapeOf = (all: readonly Question[]): string =>
    all.map((one) => one.type + (isChoice(one) ? one.options.length : '')).join();

  return shapeOf(a) === shapeOf(b);
}
