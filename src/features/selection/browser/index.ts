export { CatalogueScreen } from './catalogue-screen';
export { ClearancesScreen } from './clearances-screen';
export { SelectionScreen } from './selection-screen';
export { WaitingSection } from './waiting-section';
