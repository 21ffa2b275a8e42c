import { fromBase64Url, toBase64Url } from '../../src/core/base64';
import { DESK, type Pipe, type Radio } from '../../src/core/radio';
import type { Bluetooth } from './bluetooth';
import { toBase64 } from './bytes';
import { throwNamed } from './errors';
import type { OwnPlugin } from './own-plugin';
import { createPipe, type PipeEnd } from './pipe';
import { onAbort } from './signals';
import { takeTurns } from './turns';

// The peripheral role is our own code, because cordova-plugin-bluetoothle 6.7 can't fill it. On iOS it notifies every
// subscriber at once. On Android it renames the phone with each advertisement, can't drop a connection, and changes a
// token only by advertising anew, which changes the address that students are connecting to.

interface Serving {
  onPipe(pipe: Pipe): void;
  token?: Uint8Array;
}

export function createServe(bluetooth: Bluetooth, own: OwnPlugin): Radio['serve'] {
  const peers = new Map<string, PipeEnd>();
  const inTurn = takeTurns();
  let serving: Serving | undefined;

  function forget(peer: string): void {
    const end = peers.get(peer);

    peers.delete(peer);
    end?.end();
  }

  function admit({ peer, chunkBytes }: { peer: string; chunkBytes: number }): void {
    forget(peer);
    if (!serving) return;

    const end = createPipe({
      chunkBytes,
      write: (chunk) => own.sendToPeer({ peer, bytes: toBase64(chunk) }),
      async hangUp(sent) {
        await sent;
        // The same phone may be back on a new connection by now.
        if (peers.get(peer) !== end) return;

        peers.delete(peer);
        own.dropPeer({ peer }).catch(console.error);
      },
    });

    peers.set(peer, end);
    serving.onPipe(end.pipe);
  }

  async function advertise(): Promise<void> {
    const token = serving?.token;
    if (token) await own.advertise({ company: DESK.company, bytes: toBase64(token), name: toBase64Url(token) });
  }

  async function close(): Promise<void> {
    for (const peer of [...peers.keys()]) forget(peer);
    await own.closeDesk();
  }

  async function open(): Promise<void> {
    await close();
    await own.openDesk({ service: DESK.service, inbox: DESK.inbox, outbox: DESK.outbox });
  }

  async function followSwitch(isOn: boolean): Promise<void> {
    if (serving) await (isOn ? open().then(advertise) : close());
  }

  async function stop(mine: Serving): Promise<void> {
    if (serving !== mine) return;

    serving = undefined;
    await close();
  }

  void own.addListener('peerOpened', admit);
  void own.addListener('peerWrote', ({ peer, bytes }) => peers.get(peer)?.receive(fromBase64Url(bytes)));
  void own.addListener('peerClosed', ({ peer }) => forget(peer));
  bluetooth.onSwitched((isOn) => void inTurn(() => followSwitch(isOn)).catch(console.error));

  return async (onPipe, signal) => {
    const mine: Serving = { onPipe };

    // A phone has one desk, so a new one replaces the old.
    await inTurn(async () => {
      await bluetooth.ready();
      if (signal.aborted) return;

      serving = undefined;
      await open();
      serving = mine;
    }).catch(throwNamed);
    onAbort(signal, () => void inTurn(() => stop(mine)).catch(console.error));

    return {
      advertise(token) {
        mine.token = token;

        return inTurn(async () => {
          if (serving === mine) await advertise();
        }).catch(throwNamed);
      },
    };
  };
}
