export type { Cell, Column, LegendEntry, Sheet } from './sheet';
export { writeCertificates, writeIdCards, writeSheet } from './write-sheet';
