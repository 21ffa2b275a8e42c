export { QueueScreen as ModerationScreen } from './queue-screen';
export { useReportAction } from './report-dialog';
