import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { oneRosterContracts } from '../domain';
import { importBundle, unpackBundle } from './import-bundle';
import { importFromSource, readSource, removeSource, saveSource } from './source';

export const oneRosterRoutes: Route[] = implement('OneRoster', oneRosterContracts, {
  'POST /oneroster/imports': ({ context, actor, query, body }) =>
    importBundle(context, actor, () => unpackBundle(body), query),
  'GET /oneroster/source': async ({ context, actor }) => ({ source: await readSource(context, actor) }),
  'PUT /oneroster/source': ({ context, actor, body }) => saveSource(context, actor, body),
  'DELETE /oneroster/source': ({ context, actor }) => removeSource(context, actor),
  'POST /oneroster/fetch': ({ context, actor, query }) => importFromSource(context, actor, query),
});
