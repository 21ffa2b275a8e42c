import type { Pipe } from '../../src/core/radio';
import { throwNamed } from './errors';
import { takeTurns } from './turns';

const SMALLEST_CHUNK = 20;

/** No attribute is longer, whatever the MTU. */
const LARGEST_CHUNK = 512;

export interface Link {
  chunkBytes: number;
  write(chunk: Uint8Array): Promise<void>;
  /** It waits for the promise, so that what was sent before still leaves. */
  hangUp(sent: Promise<void>): void;
}

export interface PipeEnd {
  pipe: Pipe;
  receive(chunk: Uint8Array): void;
  /** For when the other side has gone. */
  end(): void;
}

export function createPipe(link: Link): PipeEnd {
  const unheard: (Uint8Array | null)[] = [];
  const inTurn = takeTurns();
  let deliver = (chunk: Uint8Array | null): void => void unheard.push(chunk);
  let isOpen = true;

  function end(): void {
    if (!isOpen) return;

    isOpen = false;
    deliver(null);
  }

  const pipe: Pipe = {
    chunkBytes: Math.min(Math.max(link.chunkBytes, SMALLEST_CHUNK), LARGEST_CHUNK),
    async send(chunk) {
      if (!isOpen) throw new DOMException('The connection has ended.', 'NetworkError');
      if (chunk.length > pipe.chunkBytes)
        throw new RangeError(`A chunk of ${chunk.length} bytes doesn't fit in ${pipe.chunkBytes}.`);

      await inTurn(() => link.write(chunk)).catch(throwNamed);
    },
    listen(onChunk) {
      deliver = onChunk;
      for (const chunk of unheard.splice(0)) onChunk(chunk);
    },
    close() {
      if (!isOpen) return;

      link.hangUp(inTurn(async () => {}));
      end();
    },
  };

  return {
    pipe,
    end,
    receive(chunk) {
      if (isOpen) deliver(chunk);
    },
  };
}
