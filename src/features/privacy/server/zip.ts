import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';

export interface ZipEntry {
  name: string;
  parts: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Holds one part in memory at a time. Only JSON is compressed: the rest mostly is already. */
export async function* zipped(entries: readonly ZipEntry[]): AsyncGenerator<Uint8Array> {
  const written: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    written.push(bytes);
  });

  for (const { name, parts } of entries) {
    const file = name.endsWith('.json') ? new ZipDeflate(name, { level: 1 }) : new ZipPassThrough(name);
    zip.add(file);

    for await (const part of parts) {
      file.push(part);
      yield* written.splice(0);
    }
    file.push(new Uint8Array(), true);
  }

  zip.end();
  yield* written;
}
