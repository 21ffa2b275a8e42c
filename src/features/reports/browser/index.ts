export { DownloadMenu } from './download-menu';
export { OutlookList } from './outlook-list';
export { OwnRecordScreen, PersonRecord } from './person-record';
export { ClassPoints, SitePoints } from './points';
export { ReportTab } from './report-tab';
export { Stepper } from './stepper';
export { ShareBar, Summary } from './summary';
export { Trend } from './trend';
