import type { Table } from 'dexie';
import { photoUrl } from '#features/people/browser';
import { type Bytes, type Cipher, cipherOf, openDatabase } from '#platform/browser/storage';
import type { LocalStore } from './local-store';
import { waitsForWifi, workerWaitsForWifi } from './mobile-data';

interface Album {
  photos: Table<{ url: string; type: string; encrypted: Bytes }, string>;
  cipher: Cipher;
}

let album: Album | undefined;

/** One for the device, since the service worker doesn't know who is signed in. */
function openAlbum(): Album {
  if (!album) {
    const database = openDatabase('adsum-photos', { photos: 'url' });
    album = { photos: database.table('photos'), cipher: cipherOf(database) };
  }

  return album;
}

async function keepPhoto({ photos, cipher }: Album, url: string, store: LocalStore): Promise<void> {
  const response = await fetch(url);
  const type = response.headers.get('content-type') ?? '';
  // The sign-in page of a Wi-Fi network is no photo either.
  if (!response.ok || !type.startsWith('image/')) throw new Error(`No photo at ${url}`);

  const encrypted = await cipher.encrypt(await response.arrayBuffer(), url);

  // Its owner may have signed out meanwhile, here or in another tab.
  if ((await store.classes.count()) > 0) await photos.put({ url, type, encrypted });
}

/** Keeps the photos of everyone on this device and no others, for the service worker to show offline. */
export async function refreshPhotos(store: LocalStore): Promise<void> {
  if (!isSecureContext) return;

  const members = (await store.classes.toArray()).flatMap((carried) => carried.members);
  const wanted = new Set(
    members.filter((member) => member.photoId).map((member) => location.origin + photoUrl(member)),
  );
  const { photos } = openAlbum();

  for (const url of await photos.toCollection().primaryKeys()) if (!wanted.delete(url)) await photos.delete(url);
  for (const url of wanted) {
    if (waitsForWifi.get()) throw new Error('The photos wait for Wi-Fi');
    await keepPhoto(openAlbum(), url, store);
  }
}

async function keptPhoto(url: string): Promise<Response | undefined> {
  const { photos, cipher } = openAlbum();
  const photo = await photos.get(url);
  if (!photo) return undefined;

  const bytes = await cipher.decrypt(photo.encrypted, url);
  // The next refresh fetches it again.
  if (!bytes) await photos.delete(url);

  return bytes && new Response(bytes, { headers: { 'content-type': photo.type } });
}

export async function servePhoto(request: Request): Promise<Response> {
  const kept = await keptPhoto(request.url).catch(() => undefined);

  return kept ?? ((await workerWaitsForWifi()) ? Response.error() : fetch(request));
}

export async function forgetPhotos(): Promise<void> {
  if (isSecureContext) await openAlbum().photos.db.delete({ disableAutoOpen: false });
}
