/** A line of a letter's body, which is kept as plain text so that it reads the same for good. */
export interface LetterLine {
  isHeading: boolean;
  /** One for a paragraph, and several for a row of a table. */
  cells: string[];
}

/** `#` starts a heading, and tabs part cells. A line that could start with someone's own text starts with a space. */
export function readLetterLine(line: string): LetterLine {
  return { isHeading: line.startsWith('#'), cells: line.slice(Number(/^[# ]/.test(line))).split('\t') };
}
