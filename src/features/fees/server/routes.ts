import { implement, type Route } from '#platform/server/routes';
import { feeContracts } from '../domain';
import { importFees, previewFees } from './import-fees';
import { decideLines, recordLines, reverseMistake } from './lines';
import { readCurrency, readFeeQueue, readStatement, saveCurrency } from './statements';

export const feeRoutes: Route[] = implement('Fees', feeContracts, {
  'GET /people/:id/fees': ({ context, actor, params }) => readStatement(context, actor, params.id),
  'GET /fee-queue': ({ context, actor }) => readFeeQueue(context, actor),
  'GET /currency': ({ context, actor }) => readCurrency(context, actor),
  'PUT /currency': ({ context, actor, body }) => saveCurrency(context, actor, body.currency),
  'POST /fee-lines': async ({ context, actor, body }) => void (await recordLines(context, actor, body)),
  'POST /fee-decisions': ({ context, actor, body }) => decideLines(context, actor, body.ids, body.approved),
  'POST /fee-lines/:id/reverse': ({ context, actor, params, body }) =>
    reverseMistake(context, actor, params.id, body.reason),
  'POST /fee-imports': ({ context, actor, query, body }) => importFees(context, actor, body, query),
  'POST /fee-imports/preview': ({ context, actor, query, body }) => previewFees(context, actor, body, query),
});
