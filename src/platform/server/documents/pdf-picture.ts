import { stripMetadata } from '#core/jpeg';
import { pictureType } from '#core/picture';

const PNG_SIGNATURE_BYTES = 8;

/** A chunk's length, name and checksum. */
const CHUNK_FRAME_BYTES = 12;

/** Grey, colour and palette, which have no transparency. */
const OPAQUE_KINDS = [0, 2, 3];

/** The same picture with only the chunks that draw it. Nothing for one that pdfkit would have to unpack. */
function plainPng(bytes: Buffer): Buffer | undefined {
  const kept = [bytes.subarray(0, PNG_SIGNATURE_BYTES)];

  for (let at = PNG_SIGNATURE_BYTES; at + CHUNK_FRAME_BYTES <= bytes.length; ) {
    const name = bytes.toString('latin1', at + 4, at + 8);
    const chunk = bytes.subarray(at, at + CHUNK_FRAME_BYTES + bytes.readUInt32BE(at));
    const [kind = -1, isInterlaced] = [chunk[17], chunk[20]];

    if (name === 'IHDR' && (!OPAQUE_KINDS.includes(kind) || isInterlaced !== 0)) return undefined;
    if (['IHDR', 'PLTE', 'IDAT', 'IEND'].includes(name)) kept.push(chunk);
    if (name === 'IEND') return Buffer.concat(kept);
    at += chunk.length;
  }

  return undefined;
}

/**
 * A picture that pdfkit copies into the file as it is. Any other it unpacks in a callback, where a damaged one would
 * end the process, and people upload their own.
 */
export function printablePicture(bytes: Buffer): Buffer | undefined {
  if (pictureType(bytes) === 'image/png') return plainPng(bytes);

  const jpeg = stripMetadata(bytes);
  return jpeg && Buffer.from(jpeg);
}
