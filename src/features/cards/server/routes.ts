import { implement, type Route } from '#platform/server/routes';
import { cardContracts } from '../domain';
import { importCards, previewCards } from './import-cards';
import { issueCard, removeCard, setBlocked } from './issue';
import { printCards } from './print';
import { knownAmong, listBlocked, listHolders, readHolder } from './read-cards';

export const cardRoutes: Route[] = implement('Cards', cardContracts, {
  'GET /people/:id/cards': ({ context, actor, params }) => readHolder(context, actor, params.id),
  'POST /people/:id/cards': async ({ context, actor, params, body }) => ({
    id: await issueCard(context, actor, params.id, body),
  }),
  'GET /classes/:id/cards': async ({ context, actor, params }) => ({
    holders: await listHolders(context, actor, params.id),
  }),
  // The holder's id is for the audit log.
  'PUT /cards/:id/blocked': async ({ context, actor, params, body }) => ({
    personId: await setBlocked(context, actor, params.id, body.blocked),
  }),
  'DELETE /cards/:id': async ({ context, actor, params }) => ({
    personId: await removeCard(context, actor, params.id),
  }),
  'GET /blocked-cards': async ({ context, actor }) => ({ cards: await listBlocked(context, actor) }),
  'POST /cards/known': async ({ context, actor, body }) => ({ keys: await knownAmong(context, actor, body.keys) }),
  'POST /card-sheets': ({ context, actor, body }) => printCards(context, actor, body.personIds),
  'POST /cards/import': ({ context, actor, body, query }) => importCards(context, actor, body, query),
  'POST /cards/import/preview': ({ context, actor, body, query }) => previewCards(context, actor, body, query),
});
