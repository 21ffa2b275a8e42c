import { randomInt } from 'node:crypto';
import { PassThrough } from 'node:stream';
import type { Context } from '#platform/server/context';
import type { Content } from './implement';

// Often enough that proxies don't take the stream for dead.
const HEARTBEAT_MS = 25_000;
// Browsers reconnect by themselves, which checks their login and their rights afresh.
const LIFETIME_MS = 15 * 60_000;

/** Server-sent events: `hello` once, then the name of each of these topics, up to any slash, as it is announced. */
export function eventStream(context: Context, topics: readonly string[]): Content {
  const body = new PassThrough();
  const send = (text: string): boolean => body.writable && !body.writableNeedDrain && body.write(`${text}\n\n`);

  const stopListening = context.live.listen(topics, (topic) => send(`data: ${topic.split('/')[0]}`));
  const heartbeat = setInterval(() => send(':'), HEARTBEAT_MS).unref();
  const lifetime = setTimeout(() => body.end(), LIFETIME_MS).unref();

  body.on('close', () => {
    stopListening();
    clearInterval(heartbeat);
    clearTimeout(lifetime);
  });
  // Each browser waits its own time to reconnect, so that a restart doesn't bring them all back at once.
  send(`retry: ${randomInt(1000, 10_000)}\ndata: hello`);

  // Or nginx would hold events back until its buffer is full.
  const headers = { 'x-accel-buffering': 'no' };

  return { body, headers, contentType: 'text/event-stream', cacheControl: 'no-store, no-transform' };
}
