import type { CardReading } from '#core/card-reading';

/** All that the app knows of card hardware. A native shell offers its own as `globalThis.adsumCardReader`. */
export interface CardReader {
  /** Resolves once it listens, which it does until the signal. It rejects with a DOMException named as in Web NFC. */
  listen(onRead: (reading: CardReading) => void, signal: AbortSignal): Promise<void>;
  /** Replaces what the card in reach holds with one NDEF text record. */
  write?(text: string, signal: AbortSignal): Promise<void>;
}
