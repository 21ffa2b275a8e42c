import { readDecimal } from '#core/decimal';
import { fold } from '#core/text';
import type { Score } from './contracts';
import { gradebookProblem } from './problems';

export function requireWithin(score: Score, maximum: number): void {
  if (typeof score === 'number' && score > maximum) throw gradebookProblem('score-too-high', { score, maximum });
}

/** As it is typed, pasted or found in a file. Empty is no score. */
export function readScore(text: string, maximum: number): Score {
  if (/^[-–]?$/.test(text.trim())) return null;
  if (/^(ex|excused|exempt|exent[oa])$/.test(fold(text))) return 'excused';

  const [, written = text, outOf] = text.match(/^([^/]+)\/([^/]+)$/) ?? [];
  const score = readDecimal(written);
  if (score === undefined || (outOf && readDecimal(outOf) !== maximum))
    throw gradebookProblem('score-unreadable', { text: text.slice(0, 40) });

  requireWithin(score, maximum);

  return score;
}

/** What a spreadsheet puts on the clipboard. */
export function pastedCells(text: string): string[][] {
  return text
    .replace(/\r?\n$/, '')
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
}
