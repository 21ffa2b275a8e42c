import { compareText } from '#core/collections';
import { sha256Hex } from '#core/hash';
import type { Question } from './contracts';
import { isChoice } from './marking';

// The seed stays on the server. Authors tend to write the right option first, so the way back would give it away.

function order(count: number, seed: string | null): number[] {
  const places = Array.from({ length: count }, (_, place) => ({
    place,
    key: seed ? sha256Hex(`${seed} ${place}`) : '',
  }));

  return places.sort((a, b) => compareText(a.key, b.key)).map(({ place }) => place);
}

/** The places of the questions, in the order that an attempt shows them. */
export function questionOrder(questions: readonly Question[], seed: string | null): number[] {
  return order(questions.length, seed);
}

export function optionOrder(question: Question, place: number, seed: string | null): number[] {
  if (!isChoice(question)) return [];

  return order(question.options.length, seed && question.type !== 'true-false' ? `${seed} ${place}` : null);
}
