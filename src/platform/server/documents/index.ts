export type { Letter } from './letter';
export type { Cell, Column, LegendEntry, Sheet } from './sheet';
export { sheetDownload } from './sheet-download';
export { writeCertificates, writeIdCards, writeLetter } from './write-sheet';
