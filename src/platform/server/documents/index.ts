export type { Letter } from './letter';
export type { Cell, Column, LegendEntry, Sheet } from './sheet';
export { writeCertificates, writeIdCards, writeLetter, writeSheet } from './write-sheet';
