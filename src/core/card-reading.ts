/** What a reader made of a card. With nothing in it, a card came near and could not be read. */
export interface CardReading {
  /** The chip's id in hexadecimal, with its bytes in the order that the chip sends them. */
  chipId?: string;
  /** The first NDEF text record, or a printed code. */
  text?: string;
  /** The text came from a camera, so nothing had to touch. */
  isSeen?: boolean;
  /** From a reader that types like a keyboard: a chip's id in the reader's own spelling, or a text. */
  typed?: string;
}
