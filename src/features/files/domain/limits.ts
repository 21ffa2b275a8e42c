export const MEGABYTE = 2 ** 20;

/** A file travels and is stored in parts of this size, so none is ever whole in the server's memory. */
export const PART_BYTES = 1_048_576;
export const MOST_FILES = 10;

export const DEFAULT_FILE_LIMITS = { fileMegabytes: 50, studentMegabytes: 500, staffMegabytes: 5000 };

export function partCount(size: number): number {
  return Math.ceil(size / PART_BYTES);
}
