import { promisify } from 'node:util';
import { crc32, inflateRaw } from 'node:zlib';
import { Problem } from '#core/problem';
import { MEGABYTE, TABLE_LIMITS } from '#core/table';
import { tableProblem } from '#core/table-problems';

// Offsets and signatures are those of PKWARE's APPNOTE, section 4.3.
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06');
const DIRECTORY_ENTRY = 0x02014b50;
/** The end record, that of Zip64, or a digital signature. */
const AFTER_DIRECTORY = [0x06054b50, 0x06064b50, 0x05054b50];
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const MAX_ENTRIES = 5_000;
const LONGEST_NAME = 4096;

const inflate = promisify(inflateRaw);

interface Entry {
  name: string;
  method: number;
  checksum: number;
  size: number;
  packed: Buffer;
}

/** Unpacks an archive within the limit, counting the bytes that really come out: its headers may lie. */
export async function unzip(archive: Buffer): Promise<Map<string, Buffer>> {
  try {
    return await unpack(listEntries(archive));
  } catch (error) {
    if (error instanceof Problem) throw error;

    // Anything else is a read past the end, or a stream that zlib rejects.
    const overflowed = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw overflowed ? tooLarge() : tableProblem('table-damaged');
  }
}

async function unpack(entries: Entry[]): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  let room: number = TABLE_LIMITS.unpackedBytes;

  if (entries.reduce((sum, { size }) => sum + size, 0) > room) throw tooLarge();

  for (const { name, method, checksum, packed } of entries) {
    const chunkSize = packed.length > 10_000 ? MEGABYTE : 64 * 1024;
    const content = method === STORED ? packed : await inflate(packed, { maxOutputLength: room + 1, chunkSize });
    room -= Math.max(content.length, packed.length);

    if (room < 0) throw tooLarge();
    if (crc32(content) !== checksum) throw tableProblem('table-damaged');
    files.set(name, content);
  }

  return files;
}

function listEntries(archive: Buffer): Entry[] {
  const entries: Entry[] = [];
  const { start, count } = findDirectory(archive);
  let position = start;

  while (archive.readUInt32LE(position) === DIRECTORY_ENTRY) {
    const header = archive.subarray(position);
    if (entries.push(readEntry(archive, header)) > MAX_ENTRIES) throw tableProblem('table-is-archive');

    position += 46 + header.readUInt16LE(28) + header.readUInt16LE(30) + header.readUInt16LE(32);
  }

  // Or damage to the directory would pass for an archive with fewer files.
  if (entries.length !== count || !AFTER_DIRECTORY.includes(archive.readUInt32LE(position)))
    throw tableProblem('table-damaged');

  return entries;
}

function findDirectory(archive: Buffer): { start: number; count: number } {
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (end === -1) throw tableProblem('table-damaged');

  const [count, start] = [archive.readUInt16LE(end + 10), archive.readUInt32LE(end + 16)];
  if (start !== SEE_ZIP64 && count !== SEE_ZIP64 >>> 16) return { start, count };

  const wideAt = (at: number): number => Number(archive.readBigUInt64LE(at));
  const zip64End = wideAt(end - 12);

  return { start: wideAt(zip64End + 48), count: wideAt(zip64End + 32) };
}

function readEntry(archive: Buffer, header: Buffer): Entry {
  if (header.readUInt16LE(8) & 1) throw tableProblem('table-password-protected');
  if (header.readUInt16LE(28) > LONGEST_NAME) throw tableProblem('table-damaged');

  const nameEnd = 46 + header.readUInt16LE(28);
  const extras = header.subarray(nameEnd, nameEnd + header.readUInt16LE(30));
  const [size = 0, packedSize = 0, local = 0] = widen(
    [24, 20, 42].map((at) => header.readUInt32LE(at)),
    extras,
  );
  const start = local + 30 + archive.readUInt16LE(local + 26) + archive.readUInt16LE(local + 28);

  return {
    name: header.toString('utf8', 46, nameEnd).replaceAll('\\', '/'),
    method: header.readUInt16LE(10),
    checksum: header.readUInt32LE(16),
    size,
    packed: archive.subarray(start, start + packedSize),
  };
}

/** Writers that stream put even small numbers in the Zip64 extra field, which lists them in the same order. */
function widen(numbers: number[], extras: Buffer): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;

  let field = extras;
  while (field.readUInt16LE(0) !== 1) field = field.subarray(4 + field.readUInt16LE(2));

  let taken = 0;

  return numbers.map((number) => (number === SEE_ZIP64 ? Number(field.readBigUInt64LE(4 + 8 * taken++)) : number));
}

function tooLarge(): Problem {
  return tableProblem('table-too-large-unpacked', { megabytes: TABLE_LIMITS.unpackedBytes / MEGABYTE });
}
