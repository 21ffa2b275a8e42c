const TYPES = { shortName: 0x08, name: 0x09, service: 0x16, company: 0xff };

/** The data of each structure of one type. Zeros pad the end, and one that is cut short is left out. */
function structures(bytes: Uint8Array, type: number): Uint8Array[] {
  const found: Uint8Array[] = [];

  for (let at = 0, length = bytes[0]; length && at + length < bytes.length; at += length + 1, length = bytes[at])
    if (bytes[at + 1] === type) found.push(bytes.subarray(at + 2, at + length + 1));

  return found;
}

export interface Owned {
  /** A company's id, or a service's UUID of 16 bits. */
  owner: number;
  data: Uint8Array;
}

export function ownedData(bytes: Uint8Array, kind: 'company' | 'service'): Owned[] {
  return structures(bytes, TYPES[kind]).map((data) => ({
    owner: (data[0] ?? 0) + 256 * (data[1] ?? 0),
    data: data.subarray(2),
  }));
}

export function namesIn(bytes: Uint8Array): string[] {
  return [...structures(bytes, TYPES.name), ...structures(bytes, TYPES.shortName)].map((name) =>
    String.fromCharCode(...name),
  );
}

/** Reflections make single readings leap by 10 dB or more, which a median ignores. Nothing without a valid reading. */
export function medianRssi(readings: readonly number[]): number | undefined {
  const valid = readings.filter((rssi) => rssi < 0).sort((a, b) => a - b);

  return valid[Math.floor(valid.length / 2)];
}
