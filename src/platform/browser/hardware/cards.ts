import type { CardReading } from '#core/card-reading';
import { currentShell } from '#core/shell';
import { signal } from '#platform/browser/state';
import type { CardReader } from './card-reader';
import { type Failure, hardwareProblem } from './failure';
import { keyboardReader } from './keyboard-reader';
import { webNfcReader } from './web-nfc';

type Listener = (reading: CardReading) => void;

/** A card that is held at the edge of the field is read again and again. */
const BOUNCE_MS = 2000;

/** Any longer, and the next person's card could be the one that is written. */
const WRITE_MS = 2500;

/** The readers outlast a screen by this long, and the next one gets the cards that came in between. */
const HANDOVER_MS = 1000;

/** It is `on` only where the device has NFC. */
export const nfcState = signal<'absent' | 'on' | Extract<Failure, `nfc-${string}`>>('absent');

/** The last is the one that hears, so a dialog takes the cards from the screen under it. */
const listeners: Listener[] = [];
const unheard: CardReading[] = [];
let listening: AbortController | undefined;
let stopTimer: ReturnType<typeof setTimeout> | undefined;
let last = { reading: '', at: 0 };

/** An iPhone reads under a sheet of its own, which covers the screen and which people close. */
export function readsOnRequest(): boolean {
  return currentShell()?.platform === 'ios';
}

function contactlessReader(): CardReader | undefined {
  return (globalThis as { adsumCardReader?: CardReader }).adsumCardReader ?? webNfcReader();
}

export function deliverCard(reading: CardReading): void {
  const now = { reading: JSON.stringify(reading), at: performance.now() };
  const isBounce = now.reading === last.reading && now.at - last.at < BOUNCE_MS;

  last = now;
  if (isBounce) return;

  const listener = listeners.at(-1);
  if (listener) listener(reading);
  else if (listening) unheard.push(reading);
}

function stopReaders(): void {
  listening?.abort();
  listening = undefined;
  unheard.length = 0;
}

/** A browser asks for the use of NFC only in answer to a touch, so a button calls this again. */
export function startReaders(isAsked = false): void {
  listening?.abort();
  listening = new AbortController();
  const { signal } = listening;

  void keyboardReader.listen(deliverCard, signal);
  if (readsOnRequest() && !isAsked) return;

  contactlessReader()
    ?.listen(deliverCard, signal)
    .then(
      () => nfcState.set('on'),
      ({ name }: DOMException) => {
        if (signal.aborted) return;
        if (name === 'NotSupportedError') nfcState.set('absent');
        else nfcState.set(name === 'NotAllowedError' ? 'nfc-denied' : 'nfc-off');
      },
    );
}

/** Returns the function that stops listening. */
export function listenForCards(listener: Listener): () => void {
  listeners.push(listener);
  clearTimeout(stopTimer);
  if (!listening) startReaders();
  for (const reading of unheard.splice(0)) listener(reading);

  return () => {
    listeners.splice(listeners.indexOf(listener), 1);
    if (listeners.length === 0) stopTimer = setTimeout(stopReaders, HANDOVER_MS);
  };
}

export function canWriteCards(): boolean {
  return contactlessReader()?.write !== undefined;
}

/** For the card that was just read, and is still in reach. */
export async function writeCard(text: string): Promise<void> {
  try {
    await contactlessReader()?.write?.(text, AbortSignal.timeout(WRITE_MS));
  } catch {
    throw await hardwareProblem('card-not-written');
  }
}
