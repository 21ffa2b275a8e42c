import { implement, type Route } from '#platform/server/routes';
import { selectionContracts } from '../domain';
import { readCatalogue, savePeriod } from './catalogue';
import { choose, submitSelection } from './choose';
import { clearStudents, listClearances } from './clearances';
import { decideSelection } from './decide';
import { removeOffering, saveOffering } from './edit-offerings';
import { listWaiting, readSelection } from './read-selection';

export const selectionRoutes: Route[] = implement('Course selection', selectionContracts, {
  'GET /terms/:id/catalogue': ({ context, actor, params }) => readCatalogue(context, actor, params.id),
  'PUT /terms/:id/selection-period': ({ context, actor, params, body }) => savePeriod(context, actor, params.id, body),
  'POST /terms/:id/offerings': ({ context, actor, params, body }) =>
    saveOffering(context, actor, { termId: params.id }, body),
  'PUT /offerings/:id': ({ context, actor, params, body }) => saveOffering(context, actor, params, body),
  'DELETE /offerings/:id': ({ context, actor, params }) => removeOffering(context, actor, params.id),
  'GET /clearances': ({ context, actor }) => listClearances(context, actor),
  'PUT /terms/:id/clearances': ({ context, actor, params, body }) =>
    clearStudents(context, actor, params.id, body.personIds, body.isCleared),
  'GET /people/:id/selection': async ({ context, actor, params, query }) => ({
    selection: await readSelection(context, actor, params.id, query.termId),
  }),
  'PUT /people/:id/choices': ({ context, actor, params, body }) =>
    choose(context, actor, params.id, body.offeringId, body.isChosen),
  'POST /people/:id/selection': ({ context, actor, params, body }) =>
    submitSelection(context, actor, params.id, body.termId),
  'PUT /people/:id/selection': ({ context, actor, params, body }) => decideSelection(context, actor, params.id, body),
  'GET /selection-queue': async ({ context, actor }) => ({ waiting: await listWaiting(context, actor) }),
});
