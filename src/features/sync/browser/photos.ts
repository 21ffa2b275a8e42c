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

type Pictured = { id: string; photoId: string | null };

interface PhotoSource {
  download(person: Pictured): Promise<Response>;
  /** Its owner may have signed out meanwhile, here or in another tab. */
  isStillWanted(): Promise<boolean>;
}

async function keepPhoto(url: string, response: Response, source: PhotoSource): Promise<void> {
  const { photos, cipher } = openAlbum();
  const type = response.headers.get('content-type') ?? '';

  // It was removed since the list was made.
  if (response.status === 404) return;

  // The sign-in page of a Wi-Fi network is no photo either.
  if (!response.ok || !type.startsWith('image/')) throw new Error(`No photo at ${url}`);

  const encrypted = await cipher.encrypt(await response.arrayBuffer(), url);
  if (await source.isStillWanted()) await photos.put({ url, type, encrypted });
}

/** Keeps the photos of these people and no others, for the service worker to show offline. */
export async function keepPhotos(people: readonly Pictured[], source: PhotoSource): Promise<void> {
  if (!isSecureContext) return;

  const wanted = new Map(people.filter(({ photoId }) => photoId).map((one) => [location.origin + photoUrl(one), one]));
  const { photos } = openAlbum();

  for (const url of await photos.toCollection().primaryKeys()) if (!wanted.delete(url)) await photos.delete(url);

  for (const [url, person] of wanted) {
    if (waitsForWifi.get()) throw new Error('The photos wait for Wi-Fi');
    await keepPhoto(url, await source.download(person), source);
  }
}

export async function refreshPhotos({ classes }: LocalStore): Promise<void> {
  await keepPhotos(
    (await classes.toArray()).flatMap(({ members }) => members),
    { download: (person) => fetch(photoUrl(person)), isStillWanted: async () => (await classes.count()) > 0 },
  );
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
