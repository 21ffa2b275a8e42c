export type { Cell, Column, LegendEntry, Sheet } from './sheet';
export { writeIdCards, writeSheet } from './write-sheet';
