import { implement, type Route } from '#platform/server/routes';
import { auditContracts } from '../domain';
import { exportAuditLog, searchAuditLog } from './search';
import { verifyAuditLog } from './verify';

export const auditRoutes: Route[] = implement('Audit log', auditContracts, {
  'GET /audit': ({ context, actor, query }) => searchAuditLog(context, actor, query),
  'GET /audit/export': ({ context, actor, query }) => exportAuditLog(context, actor, query),
  'POST /audit/verify': ({ context, actor }) => verifyAuditLog(context, actor),
});
