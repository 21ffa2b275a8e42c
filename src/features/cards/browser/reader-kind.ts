import { READER_KINDS, type ReaderKind } from '../domain';

const KEY = 'adsum.card-reader';

/** How the reader that is plugged into this device spells, once it has been calibrated. */
export function readerKind(): ReaderKind | undefined {
  return READER_KINDS.find((kind) => kind === localStorage.getItem(KEY));
}

export function saveReaderKind(kind: ReaderKind): void {
  localStorage.setItem(KEY, kind);
}
