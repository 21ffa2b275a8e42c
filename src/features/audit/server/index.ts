export { audited } from './audited';
export { followLedger } from './follow-ledger';
export { auditRoutes } from './routes';
export { sealAuditLog, trimAuditLog } from './seals';
