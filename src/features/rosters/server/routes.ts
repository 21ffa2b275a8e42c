import { implement, type Route } from '#platform/server/routes';
import { rosterContracts } from '../domain';
import { importGuardians, previewGuardians } from './import-guardians';
import { importPeople, previewPeople } from './import-people';
import { importRoster, previewRoster } from './import-roster';

export const rosterRoutes: Route[] = implement('Lists of people', rosterContracts, {
  'POST /classes/:id/roster': ({ context, actor, params, body, query }) =>
    importRoster(context, actor, params, body, query),
  'POST /classes/:id/roster/preview': ({ context, actor, params, body, query }) =>
    previewRoster(context, actor, params.id, body, query),
  'POST /people-imports': ({ context, actor, body, query }) => importPeople(context, actor, body, query),
  'POST /people-imports/preview': ({ context, actor, body, query }) => previewPeople(context, actor, body, query),
  'POST /guardian-imports': ({ context, actor, body, query }) => importGuardians(context, actor, body, query),
  'POST /guardian-imports/preview': ({ context, actor, body, query }) => previewGuardians(context, actor, body, query),
});
