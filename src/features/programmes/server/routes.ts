import { implement, type Route } from '#platform/server/routes';
import { programmeContracts } from '../domain';
import { campaignsOf, removeCampaign, saveCampaign } from './campaigns';
import { batchesOf, blockPasses, issuePasses } from './passes';
import { printBatch } from './print';
import { createProgramme, listProgrammes, renameProgramme, requireProgramme } from './programmes';

export const programmeRoutes: Route[] = implement('Programmes', programmeContracts, {
  'GET /programmes': async ({ context, actor }) => ({ programmes: await listProgrammes(context, actor) }),
  'POST /programmes': ({ context, actor, body }) => createProgramme(context, actor, body.name),
  'GET /programmes/:id': async ({ context, actor, params: { id } }) => ({
    ...(await requireProgramme(context, actor, id, 'view')),
    campaigns: await campaignsOf(context, id),
    batches: await batchesOf(context, id),
  }),
  'PUT /programmes/:id': ({ context, actor, params, body }) => renameProgramme(context, actor, params.id, body.name),
  'POST /programmes/:id/campaigns': ({ context, actor, params, body }) =>
    saveCampaign(context, actor, { programmeId: params.id }, body),
  'PUT /campaigns/:id': ({ context, actor, params, body }) => saveCampaign(context, actor, params, body),
  'DELETE /campaigns/:id': ({ context, actor, params }) => removeCampaign(context, actor, params.id),
  'POST /programmes/:id/batches': ({ context, actor, params, body }) => issuePasses(context, actor, params.id, body),
  'GET /batches/:id/print': ({ context, actor, params, query, origin }) =>
    printBatch(context, actor, params.id, query, origin()),
  'PUT /batches/:id/blocked': ({ context, actor, params, body }) =>
    blockPasses(context, actor, params.id, body.serials),
});
