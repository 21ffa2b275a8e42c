export { CardScreen } from './card-screen';
export { Children } from './children';
export { DayRulesSection } from './day-rules-section';
export { SiteReportScreen } from './site-report-screen';
export { StudentSearch } from './student-search';
