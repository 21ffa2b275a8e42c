import type { CapacitorNfcPlugin } from '@capgo/capacitor-nfc';
import type { CardReading } from '../../src/core/card-reading';
import type { Shell } from '../../src/core/shell';
import type { CardReader } from '../../src/platform/browser/hardware/card-reader';
import { throwNamed } from './errors';
import { readingOf, textRecord } from './ndef';
import { onAbort, untilAborted } from './signals';
import { takeTurns } from './turns';

/** On iOS the plugin reads one card in a session, which stays open this long so that the card can be written. */
const HOLD_MS = 2500;

/** iOS refuses a session while the sheet of the last one is closing. */
const SHEET_MS = 1500;

export function createCardReader(nfc: CapacitorNfcPlugin, platform: Shell['platform']): CardReader {
  const listeners = new Set<{ onRead(reading: CardReading): void }>();
  const inTurn = takeTurns();
  let isOn = false;
  let renewal: ReturnType<typeof setTimeout> | undefined;

  async function start(): Promise<void> {
    if (isOn || listeners.size === 0) return;

    // Android's default flags include the NDEF check, which is what reads a phone's Type 4 tag.
    await nfc.startScanning({ iosSessionType: 'tag', invalidateAfterFirstRead: false });
    isOn = true;
  }

  async function stop(): Promise<void> {
    clearTimeout(renewal);
    if (!isOn) return;

    isOn = false;
    await nfc.stopScanning();
    if (platform === 'ios') await new Promise((resolve) => setTimeout(resolve, SHEET_MS));
  }

  /** A phone in reader mode can't be a card. */
  async function stopIfUnheard(): Promise<void> {
    if (listeners.size === 0) await stop();
  }

  function renewAfter(delayMs: number): void {
    clearTimeout(renewal);
    renewal = setTimeout(() => inTurn(() => stop().then(start)).catch(console.error), delayMs);
  }

  // Never removed: the plugin would keep a card that nobody heard for the next listener.
  void nfc.addListener('nfcEvent', ({ tag }) => {
    if (platform === 'ios') renewAfter(HOLD_MS);
    for (const { onRead } of listeners) onRead(readingOf(tag));
  });

  // iOS ends a session after a minute. A sheet that the person closed stays closed until the next `listen`.
  void nfc.addListener('nfcSessionEnd', ({ reason }) => {
    if (!isOn) return;

    isOn = false;
    if (reason === 'userCancelled') clearTimeout(renewal);
    else renewAfter(SHEET_MS);
  });

  return {
    async listen(onRead, signal) {
      const listener = { onRead };

      function leave(): void {
        listeners.delete(listener);
        inTurn(stopIfUnheard).catch(console.error);
      }

      listeners.add(listener);
      onAbort(signal, leave);
      await inTurn(start).catch((error: unknown) => {
        leave();
        throwNamed(error);
      });
    },
    async write(text, signal) {
      signal.throwIfAborted();
      await untilAborted(nfc.write({ records: [textRecord(text)], allowFormat: true }).catch(throwNamed), signal);
    },
  };
}
