import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { markImportContracts } from '../domain';
import { importMarks, previewMarks } from './import-marks';

export const markImportRoutes: Route[] = implement('Marks', markImportContracts, {
  'POST /classes/:id/mark-imports': ({ context, actor, params, body, query }) =>
    importMarks(context, actor, params, body, query),
  'POST /classes/:id/mark-imports/preview': ({ context, actor, params, body, query }) =>
    previewMarks(context, actor, params.id, body, query),
});
