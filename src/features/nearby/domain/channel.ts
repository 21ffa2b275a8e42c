import { type Clock, lasting } from '#core/clock';
import type { Pipe } from '#core/radio';
import { nearbyProblem } from './problems';

/** A chunk's first byte is its place in the message, with this bit set on the last. */
const LAST = 0x80;

const LONGEST_MESSAGE = 400;

/** A connection that stalls holds one of the few that a phone has. */
const PATIENCE_MS = 3000;

/** Whole messages of ASCII, over chunks of any size. Each call fails with `radio-lost` where one went missing. */
export interface Channel {
  send(text: string): Promise<void>;
  receive(): Promise<string>;
}

export function channelOver(pipe: Pipe, clock: Clock): Channel {
  const messages: string[] = [];
  let [partial, place, isBroken] = ['', 0, false];
  let news = new AbortController();

  function take(chunk: Uint8Array): void {
    const [head = 0] = chunk;
    if ((head & ~LAST) !== place++ || partial.length + chunk.length > LONGEST_MESSAGE) isBroken = true;
    if (isBroken) return;

    partial += String.fromCharCode(...chunk.subarray(1));
    if (!(head & LAST)) return;

    messages.push(partial);
    [partial, place] = ['', 0];
  }

  pipe.listen((chunk) => {
    if (chunk) take(chunk);
    else isBroken = true;

    if (isBroken || messages.length > 0) news.abort();
  });

  return {
    async send(text) {
      const bytes = new TextEncoder().encode(text);
      const size = pipe.chunkBytes - 1;

      for (let at = 0; at < bytes.length; at += size) {
        const head = at / size + (at + size >= bytes.length ? LAST : 0);
        const sent = pipe.send(Uint8Array.from([head, ...bytes.subarray(at, at + size)]));

        if (!(await endsInTime(sent, clock))) throw nearbyProblem('radio-lost');
      }
    },

    async receive() {
      news = new AbortController();
      if (!isBroken && messages.length === 0) await clock.sleep(PATIENCE_MS, news.signal);

      const message = messages.shift();
      if (message === undefined) throw nearbyProblem('radio-lost');

      return message;
    },
  };
}

function endsInTime(work: Promise<unknown>, clock: Clock): Promise<boolean> {
  return lasting(new AbortController().signal, (signal) =>
    Promise.race([
      work.then(
        () => true,
        () => false,
      ),
      clock.sleep(PATIENCE_MS, signal).then(() => false),
    ]),
  );
}
