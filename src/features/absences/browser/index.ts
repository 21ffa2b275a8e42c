export { CardScreen } from './card-screen';
export { DayRulesSection } from './day-rules-section';
export { FamilyScreen } from './family-screen';
export { SiteReportScreen } from './site-report-screen';
export { StudentSearch } from './student-search';
