const SIGNS = { ':': 'Semicolon', ',': 'Comma', '-': 'Minus', ' ': 'Space', '\r': 'Enter' };

function keyOf(character) {
  const code = SIGNS[character] ?? (/\d/.test(character) ? `Digit${character}` : `Key${character.toUpperCase()}`);
  const key = character === '\r' ? 'Enter' : character;

  return { key, code, text: character, modifiers: /[A-Z:]/.test(character) ? 8 : 0 };
}

/** A USB reader: trusted key events 8 ms apart, with Shift for capitals and Enter at the end, to whatever has the focus. */
export async function typeCard(page, text) {
  const session = await page.context().newCDPSession(page);
  const sent = [];
  let seconds = Date.now() / 1000;

  function send(type, key) {
    seconds += 0.004;
    sent.push(session.send('Input.dispatchKeyEvent', { type, ...key, timestamp: seconds }));
  }

  for (const key of [...text, '\r'].map(keyOf)) {
    const shift = { key: 'Shift', code: 'ShiftLeft' };

    if (key.modifiers) send('rawKeyDown', { ...shift, modifiers: 8 });
    send('keyDown', { ...key, windowsVirtualKeyCode: key.key === 'Enter' ? 13 : undefined });
    send('keyUp', { ...key, text: undefined });
    if (key.modifiers) send('keyUp', shift);
  }

  await Promise.all(sent);
  await session.detach();
}

/**
 * For `addInitScript`. Web NFC as https://w3c.github.io/web-nfc/ has it: the permission is asked for only during a
 * touch and then remembered, a reader scans once at a time, and a hidden page reads nothing. `touchNfc` is the tag.
 */
export function fakeWebNfc() {
  const scanning = new Set();
  let inReach = null;

  async function obtainPermission(signal) {
    signal?.throwIfAborted();
    if (navigator.userActivation.isActive) localStorage.nfcPermission = 'granted';
    if (!localStorage.nfcPermission) throw new DOMException('Permission denied', 'NotAllowedError');
  }

  const textRecord = (text) => ({
    recordType: 'text',
    mediaType: null,
    id: '',
    encoding: 'utf-8',
    lang: 'en',
    data: new DataView(new TextEncoder().encode(text).buffer),
  });
  const EMPTY = { recordType: 'empty', mediaType: null, id: null, encoding: null, lang: null, data: null };

  globalThis.NDEFReader = class extends EventTarget {
    async scan({ signal } = {}) {
      await obtainPermission(signal);
      if (scanning.has(this)) throw new DOMException('A scan is under way', 'InvalidStateError');

      signal?.throwIfAborted();
      signal?.addEventListener('abort', () => scanning.delete(this));
      scanning.add(this);
    }

    async write({ records }, { signal } = {}) {
      await obtainPermission(signal);
      if (!inReach) await new Promise((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));

      globalThis.nfcWritten = { ...inReach, text: records.find(({ recordType }) => recordType === 'text').data };
    }
  };

  globalThis.nfcIsScanning = () => scanning.size > 0;
  globalThis.touchNfc = (tag) => {
    inReach = tag;
    if (document.hidden) return;

    for (const reader of scanning) {
      const message = { records: [tag?.text ? textRecord(tag.text) : EMPTY] };
      const serialNumber = tag?.id.toLowerCase().match(/../g).join(':');

      reader.dispatchEvent(
        tag ? Object.assign(new Event('reading'), { serialNumber, message }) : new Event('readingerror'),
      );
    }
  };
}

/** Without a tag, one comes near that can't be read. */
export async function touchCard(page, tag) {
  await page.waitForFunction(() => globalThis.nfcIsScanning());
  await page.evaluate((tag) => globalThis.touchNfc(tag), tag);
}
