export { studentInReach } from './access';
export { buildReport, classReport } from './class-report';
export { exportReport } from './export';
export { type Lesson, lessonsOf } from './lessons';
export { copyPoints, pointsFor, setPoints } from './points';
export { reportRoutes } from './routes';
export { reportMigrations } from './tables';
