import { setMaxListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** Time that passes only when everything is waiting. `run` ends when the work has. */
export function virtualClock(start) {
  const timers = new Set();
  let now = start;

  return {
    now: () => now,
    sleep: (milliseconds, signal) =>
      new Promise((resolve) => {
        if (signal?.aborted) return resolve();

        const timer = { at: now + Math.max(0, milliseconds), wake };
        function wake() {
          timers.delete(timer);
          signal?.removeEventListener('abort', wake);
          resolve();
        }

        timers.add(timer);
        signal?.addEventListener('abort', wake);
      }),

    async run(work) {
      let isDone = false;
      const finish = () => {
        isDone = true;
      };
      work.then(finish, finish);

      for (await setImmediate(); !isDone; await setImmediate()) {
        let first = null;
        for (const timer of timers) if (!first || timer.at < first.at) first = timer;
        if (!first) throw new Error('Everything waits, and for nothing');

        now = first.at;
        first.wake();
      }

      return work;
    },
  };
}

export function structure(type, ...parts) {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part, 'hex')));

  return Buffer.concat([Buffer.from([data.length + 1, type]), data]);
}

export function iBeaconBytes(uuid, major, minor) {
  const numbers = [major, minor].map((number) => number.toString(16).padStart(4, '0'));

  return Buffer.concat([
    structure(0x01, '06'),
    structure(0xff, '4c000215', uuid.replaceAll('-', ''), ...numbers, 'c5'),
  ]);
}

const USUAL = {
  /** The smallest MTU, less 3. */
  chunkBytes: 20,
  connections: 7,
  advertisingMs: 100,
  /** Each further connection of a phone makes this a fifth longer. */
  intervalMs: 30,
  connectMs: 400,
  advertisementsLost: 0.25,
  connectionsFailed: 0.1,
  chunksLost: 0.005,
};

/**
 * Radios that delay, drop, fragment and fade. The signal follows a fit to indoor recordings: -62.3 dBm at a metre,
 * 13.6 dB less for each tenfold distance, and 6.1 dB of scatter. Things stand on a line, and `wallsDb` shields one.
 */
export function createAir(clock, random, changes = {}) {
  const settings = { ...USUAL, ...changes };
  const senders = new Map();
  const noise = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

  function strength(a, b) {
    const metres = Math.max(1, Math.abs(a.metres - b.metres));

    return Math.round(-62.3 - 13.6 * Math.log10(metres) - a.wallsDb - b.wallsDb + 6.1 * noise());
  }

  function pipesTo(desk, signal) {
    const ends = [0, 1].map(() => ({ early: [], listener: undefined }));
    const open = new AbortController();
    const deliver = (end, chunk) => (end.listener ? end.listener(chunk) : end.early.push(chunk));

    function close() {
      if (open.signal.aborted) return;

      open.abort();
      desk.connected--;
      for (const end of ends) deliver(end, null);
    }

    desk.owner.mostConnected = Math.max(desk.owner.mostConnected, ++desk.connected);
    for (const one of [signal, desk.signal]) one.addEventListener('abort', close, open);

    return ends.map((end, side) => ({
      chunkBytes: settings.chunkBytes,
      close,
      listen(listener) {
        end.listener = listener;
        for (const chunk of end.early.splice(0)) listener(chunk);
      },
      async send(chunk) {
        if (chunk.length > settings.chunkBytes) throw new Error('Longer than the MTU allows');

        // A write waits for its response, and a notification doesn't.
        await clock.sleep((2 - side) * settings.intervalMs * (0.8 + desk.connected / 5));
        if (open.signal.aborted) throw new Error('Disconnected');
        if (random() >= settings.chunksLost) deliver(ends[1 - side], chunk);
      },
    }));
  }

  function phone(details) {
    const own = { metres: 0, wallsDb: 0, system: 'android', failure: null, onMs: 0, mostConnected: 0, ...details };

    function switchOn(signal) {
      if (own.failure) throw new DOMException('No Bluetooth', own.failure);
      signal.throwIfAborted();

      const since = clock.now();
      signal.addEventListener('abort', () => {
        own.onMs += clock.now() - since;
      });
    }

    async function hear(wanted, onHeard, signal) {
      while (!signal.aborted) {
        await clock.sleep(settings.advertisingMs, signal);

        for (const [deviceId, { kind, owner, bytes }] of signal.aborted ? [] : senders) {
          const rssi = strength(own, owner);
          if (bytes && kind === wanted.kind && rssi > -100 && random() >= settings.advertisementsLost)
            onHeard({ deviceId, rssi, bytes });
        }
      }
    }

    own.radio = {
      async scan(wanted, onHeard, signal) {
        switchOn(signal);
        void hear(wanted, onHeard, signal);
      },

      async connect(deviceId, signal) {
        await clock.sleep(settings.connectMs * (0.5 + random()), signal);
        const desk = senders.get(deviceId);
        if (signal.aborted || !desk || desk.connected >= settings.connections || random() < settings.connectionsFailed)
          throw new Error('Could not connect');

        const [near, far] = pipesTo(desk, signal);
        desk.onPipe(far);

        return near;
      },

      async serve(onPipe, signal) {
        switchOn(signal);
        setMaxListeners(0, signal);
        const [id, desk] = [crypto.randomUUID(), { kind: 'desks', owner: own, onPipe, signal, connected: 0 }];

        senders.set(id, desk);
        signal.addEventListener('abort', () => senders.delete(id));

        return {
          async advertise(token) {
            const data = Buffer.from(token);
            desk.bytes =
              own.system === 'ios'
                ? structure(0x09, Buffer.from(data.toString('base64url')))
                : structure(0xff, 'ffff', data);
          },
        };
      },
    };

    return own;
  }

  return {
    phone,
    settings,
    beacon: (bytes, place) =>
      senders.set(crypto.randomUUID(), { kind: 'beacons', bytes, owner: { metres: 0, wallsDb: 0, ...place } }),
  };
}
