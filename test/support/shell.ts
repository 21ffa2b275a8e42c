import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { button, expect, link } from './journey';

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.html': 'text/html',
};

export const realClock = {
  now: Date.now,
  sleep: (milliseconds, signal) => sleep(milliseconds, undefined, { signal }).catch(() => {}),
};

/** The built app as a shell holds it: at an origin of its own, with no server behind it. */
export async function serveBundle() {
  const server = http.createServer(async (request, response) => {
    const file = /^\/api\/|\.\w+$/.test(request.url) ? request.url : '/index.html';
    const bytes = await readFile(path.join('dist/app', path.normalize(file))).catch(() => undefined);

    response.writeHead(bytes ? 200 : 404, { 'content-type': TYPES[path.extname(file)] ?? 'image/png' }).end(bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return { origin: `http://localhost:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}

/** In the page: the shell's interface over one binding, as Capacitor's bridge has it. `setPace` moves the phone's clock. */
function bridge() {
  const listeners = new Map();
  const [realNow, realTimeout] = [Date.now, setTimeout];
  let pace = { real: 0, shown: 0, speed: 1 };

  async function call(name, ...args) {
    const { result, failure } = await globalThis.native(name, args);
    if (failure) throw new DOMException(failure, failure);

    return result;
  }

  function channel(listener, signal) {
    const id = crypto.randomUUID();
    listeners.set(id, listener);
    signal?.addEventListener('abort', () => call('stop', id));

    return id;
  }

  const pipeOf = ({ id, chunkBytes }) => ({
    chunkBytes,
    send: (chunk) => call('send', id, [...chunk]),
    listen: (onChunk) =>
      call(
        'listen',
        id,
        channel((chunk) => onChunk(chunk && Uint8Array.from(chunk))),
      ),
    close: () => call('close', id),
  });
  const plain = ['readSecret', 'writeSecret', 'keepRunning', 'notify', 'remind', 'offerPass'];

  Date.now = () => Math.round(pace.shown + (realNow() - pace.real) * pace.speed);
  Object.assign(globalThis, {
    setTimeout: (work, milliseconds = 0, ...args) => realTimeout(work, milliseconds / pace.speed, ...args),
    setPace(next) {
      pace = next;
    },
    fromNative: (id, value) => listeners.get(id)?.(value),
    adsumShell: {
      platform: 'android',
      ...Object.fromEntries(plain.map((name) => [name, (...args) => call(name, ...args)])),
      saveFile: (name, bytes) => call('saveFile', name, [...bytes]),
      keys: {
        create: async (id) => Uint8Array.from(await call('createKey', id)),
        sign: async (id, text) => Uint8Array.from(await call('sign', id, text)),
      },
      radio: {
        scan: (wanted, onHeard, signal) =>
          call(
            'scan',
            channel((heard) => onHeard({ ...heard, bytes: Uint8Array.from(heard.bytes) }), signal),
            wanted,
          ),
        connect: async (deviceId, signal) => pipeOf(await call('connect', channel(null, signal), deviceId)),
        async serve(onPipe, signal) {
          const id = channel((pipe) => onPipe(pipeOf(pipe)), signal);
          await call('serve', id);

          return { advertise: (token) => call('advertise', id, [...token]) };
        },
      },
    },
  });
}

/** The phone's side of the bridge. Its keys give DER, as real key stores do. */
function nativeSide(phone, emit) {
  const [secrets, keys, things, stops] = [new Map(), new Map(), new Map(), new Map()];
  const signalOf = (id) => stops.set(id, new AbortController()).get(id).signal;

  function keep(pipe) {
    const id = crypto.randomUUID();
    things.set(id, pipe);

    return { id, chunkBytes: pipe.chunkBytes };
  }

  Object.assign(phone, {
    secrets,
    notices: [],
    files: [],
    signWith: (id, text, options) => sign('sha256', Buffer.from(text), { key: keys.get(id), ...options }),
  });

  return {
    readSecret: (name) => secrets.get(name) ?? null,
    writeSecret: (name, value) => void secrets.set(name, value),
    keepRunning: (awake) => void Object.assign(phone, { awake }),
    remind: (reminders) => void Object.assign(phone, { reminders }),
    offerPass: (offer) => void Object.assign(phone, { offer }),
    notify: ({ text }) => phone.notices.push(text),
    saveFile: (name, bytes) => phone.files.push({ name, text: Buffer.from(bytes).toString() }),
    createKey(id) {
      const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
      keys.set(id, privateKey);

      return [...publicKey.export({ type: 'spki', format: 'der' })];
    },
    sign: (id, text) => [...phone.signWith(id, text)],

    scan: (id, wanted) =>
      phone.radio.scan(wanted, (heard) => emit(id, { ...heard, bytes: [...heard.bytes] }), signalOf(id)),
    connect: async (id, deviceId) => keep(await phone.radio.connect(deviceId, signalOf(id))),
    serve: async (id) => void things.set(id, await phone.radio.serve((pipe) => emit(id, keep(pipe)), signalOf(id))),
    advertise: (id, token) => things.get(id).advertise(Uint8Array.from(token)),
    stop: (id) => stops.get(id)?.abort(),
    send: (id, chunk) => things.get(id).send(Uint8Array.from(chunk)),
    listen: (id, channel) => things.get(id).listen((chunk) => emit(channel, chunk && [...chunk])),
    close: (id) => things.get(id).close(),
  };
}

/** A browser that plays the Android app, with this phone's radio. `signIn` gets it from the sign-in screen to Today. */
export async function openApp(world, bundle, phone, signIn) {
  const device = await world.device({ baseURL: bundle.origin, serviceWorkers: 'block' });
  const { page, context } = device;
  const native = nativeSide(phone, (id, value) =>
    page.evaluate(([id, value]) => globalThis.fromNative(id, value), [id, value]).catch(() => {}),
  );

  await context.exposeFunction('native', async (name, args) => {
    try {
      return { result: await native[name](...args) };
    } catch (error) {
      return { failure: error.name };
    }
  });
  await context.addInitScript(bridge);

  await page.goto('/');
  await page.getByLabel('Address').fill(device.origin);
  await button(page, 'Continue').click();
  await signIn(page);
  await expect(link(page, 'All on the server')).toBeVisible();

  return Object.assign(phone, { page, device });
}

/** Sets the clocks of these phones to one time, from which they run at this speed. */
export async function setClocks(phones, shown, speed = 1) {
  const pace = { real: Date.now(), shown, speed };

  await Promise.all(phones.map(({ page }) => page.evaluate((pace) => globalThis.setPace(pace), pace)));
}
