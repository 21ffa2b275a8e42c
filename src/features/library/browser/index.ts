export { LibraryScreen } from './library-screen';
export { MaterialRow } from './material-row';
export { MaterialScreen } from './material-screen';
export { MaterialSearch } from './material-search';
export { StatisticsScreen as LibraryStatisticsScreen } from './statistics-screen';
