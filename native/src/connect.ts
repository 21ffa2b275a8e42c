import { numbersToDataView } from '@capacitor-community/bluetooth-le';
import { DESK, type Pipe, type Radio } from '../../src/core/radio';
import type { Bluetooth } from './bluetooth';
import { bytesOf } from './bytes';
import { throwNamed } from './errors';
import { createPipe, type Link, type PipeEnd } from './pipe';
import { onAbort, untilAborted } from './signals';
import { type InTurn, takeTurns } from './turns';

const ATT_HEADER_BYTES = 3;

export function createConnect({ client, ready }: Bluetooth): Radio['connect'] {
  // The plugin knows a connection only by its device, so the end of one must not overlap the start of the next.
  const turns = new Map<string, InTurn>();

  function disconnect(deviceId: string): Promise<void> {
    // It fails when the link is gone already.
    return client.disconnect(deviceId).catch(() => {});
  }

  async function open(deviceId: string, signal: AbortSignal, hangUp: Link['hangUp']): Promise<Pipe> {
    let end: PipeEnd | undefined;
    const cancel = (): void => void disconnect(deviceId);

    signal.throwIfAborted();
    signal.addEventListener('abort', cancel);

    try {
      await client.connect(deviceId, () => end?.end(), { skipDescriptorDiscovery: true });
      signal.throwIfAborted();

      end = createPipe({
        chunkBytes: (await client.getMtu(deviceId)) - ATT_HEADER_BYTES,
        write: (chunk) => client.write(deviceId, DESK.service, DESK.inbox, numbersToDataView([...chunk])),
        hangUp,
      });
      await client.startNotifications(deviceId, DESK.service, DESK.outbox, (value) => end?.receive(bytesOf(value)));
      onAbort(signal, end.pipe.close);

      return end.pipe;
    } catch (error) {
      await disconnect(deviceId);
      throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  return (deviceId, signal) => {
    const inTurn = turns.get(deviceId) ?? takeTurns();
    const hangUp = (sent: Promise<void>): void => void inTurn(() => sent.then(() => disconnect(deviceId)));
    turns.set(deviceId, inTurn);

    const opening = ready().then(() => inTurn(() => open(deviceId, signal, hangUp)));

    return untilAborted(opening.catch(throwNamed), signal);
  };
}
