export { CardsScreen } from './cards-screen';
export { CardsSection } from './cards-section';
export { readerKind } from './reader-kind';
export { ReaderSection } from './reader-section';
