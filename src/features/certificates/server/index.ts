export { certifyAttendance } from './attendance';
export { issueCertificates, printCertificates } from './certificates';
export { certificateRoutes } from './routes';
export { certificateMigrations } from './tables';
