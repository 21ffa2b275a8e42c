// A browser's database as JSON and back, by IndexedDB's own calls, so that none of the app's code has a say in it.
import 'fake-indexeddb/auto';
import { KeyObject } from 'node:crypto';

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

async function mapValues(row, change) {
  return Object.fromEntries(
    await Promise.all(Object.entries(row).map(async ([key, value]) => [key, await change(value)])),
  );
}

function written(value) {
  if (value instanceof CryptoKey) return { aesKey: KeyObject.from(value).export().toString('base64') };

  return ArrayBuffer.isView(value) ? { bytes: Buffer.from(value).toString('base64') } : value;
}

function revived(value) {
  if (value?.aesKey)
    return crypto.subtle.importKey('raw', Buffer.from(value.aesKey, 'base64'), 'AES-GCM', false, [
      'encrypt',
      'decrypt',
    ]);

  return value?.bytes ? new Uint8Array(Buffer.from(value.bytes, 'base64')) : value;
}

export async function dumpDatabase(name) {
  const database = await settled(indexedDB.open(name));
  const stores = [];

  for (const storeName of database.objectStoreNames) {
    const store = database.transaction(storeName).objectStore(storeName);
    const indexes = [...store.indexNames].map((index) => {
      const { keyPath, unique, multiEntry } = store.index(index);

      return { name: index, keyPath, unique, multiEntry };
    });
    const rows = await Promise.all((await settled(store.getAll())).map((row) => mapValues(row, written)));

    stores.push({ name: storeName, keyPath: store.keyPath, autoIncrement: store.autoIncrement, indexes, rows });
  }
  database.close();

  return { version: database.version, stores };
}

export async function loadDatabase(name, { version, stores }) {
  const rows = await Promise.all(stores.map((store) => Promise.all(store.rows.map((row) => mapValues(row, revived)))));
  const opening = indexedDB.open(name, version);

  opening.onupgradeneeded = () => {
    for (const [place, { name, keyPath, autoIncrement, indexes }] of stores.entries()) {
      const store = opening.result.createObjectStore(name, { keyPath, autoIncrement });

      for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
      for (const row of rows[place]) store.put(row);
    }
  };
  (await settled(opening)).close();
}
