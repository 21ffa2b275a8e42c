import type { BleClient } from '@capacitor-community/bluetooth-le';
import { takeTurns } from './turns';

export interface Bluetooth {
  client: typeof BleClient;
  /** Asks for permission, and rejects unless Bluetooth is on. */
  ready(): Promise<void>;
  onSwitched(listener: (isOn: boolean) => void): void;
}

export function createBluetooth(client: typeof BleClient): Bluetooth {
  const listeners: ((isOn: boolean) => void)[] = [];
  const inTurn = takeTurns();
  let isInitialised = false;

  // With the plugin's single queue, one slow attempt to connect would hold up every scan, and its own cancelling.
  client.disableQueue();

  // Only once: on iOS a second call drops the scan and the connections of the first.
  async function initialise(): Promise<void> {
    if (isInitialised) return;

    await client.initialize();
    await client.startEnabledNotifications((isOn) => {
      for (const listener of listeners) listener(isOn);
    });
    isInitialised = true;
  }

  return {
    client,
    async ready() {
      await inTurn(initialise);
      if (!(await client.isEnabled())) throw new DOMException('Bluetooth is off.', 'InvalidStateError');
    },
    onSwitched: (listener) => void listeners.push(listener),
  };
}
