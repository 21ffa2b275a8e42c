import { implement, type Route } from '#platform/server/routes';
import { libraryContracts } from '../domain';
import { addMaterials, editMaterials, removeMaterials } from './edit-materials';
import { listMaterials, listShelves, readMaterial } from './read-materials';
import { listReviews, noteUse, saveReview } from './reviews';
import { exportStatistics, noteSearch, readStatistics } from './statistics';

export const libraryRoutes: Route[] = implement('Library', libraryContracts, {
  'GET /materials': ({ context, actor, query }) => listMaterials(context, actor, query),
  'POST /materials': async ({ context, actor, body }) => ({ ids: await addMaterials(context, actor, body.materials) }),
  'PATCH /materials': ({ context, actor, body }) => editMaterials(context, actor, body.materials),
  'POST /material-removals': ({ context, actor, body }) => removeMaterials(context, actor, body.ids, body.removed),
  'GET /materials/:id': ({ context, actor, params }) => readMaterial(context, actor, params.id),
  'POST /materials/:id/uses': ({ context, actor, params }) => noteUse(context, actor, params.id),
  'GET /materials/:id/reviews': ({ context, actor, params, query }) =>
    listReviews(context, actor, params.id, query.offset),
  'PUT /materials/:id/review': ({ context, actor, params, body }) => saveReview(context, actor, params.id, body.review),
  'GET /shelves': async ({ context, actor }) => ({ shelves: await listShelves(context, actor) }),
  'POST /library-searches': ({ context, actor, body }) => noteSearch(context, actor, body.search),
  'GET /library-statistics': ({ context, actor }) => readStatistics(context, actor),
  'GET /library-statistics/export': ({ context, actor, query }) => exportStatistics(context, actor, query.language),
});
