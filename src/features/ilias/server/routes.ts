import type { Route } from '#platform/server/routes';
import { implement } from '#platform/server/routes';
import { iliasContracts } from '../domain';
import { findLists, importList } from './import-list';
import { readState, saveServer, signInToIlias, signOutOfIlias, testServer } from './logins';
import { downloadFile, listPublished, publishSession, unlockSession } from './publish';

export const iliasRoutes: Route[] = implement('ILIAS', iliasContracts, {
  'GET /ilias': ({ context, actor }) => readState(context, actor),
  'PUT /ilias': ({ context, actor, body }) => saveServer(context, actor, body),
  'DELETE /ilias': ({ context, actor }) => saveServer(context, actor, null),
  'POST /ilias/test': ({ context, actor }) => testServer(context, actor),
  'POST /me/ilias': ({ context, actor, body }) => signInToIlias(context, actor, body),
  'DELETE /me/ilias': ({ context, actor }) => signOutOfIlias(context, actor),
  'GET /me/ilias/lists': async ({ context, actor }) => ({ lists: await findLists(context, actor) }),
  'POST /me/ilias/imports': ({ context, actor, body, query }) => importList(context, actor, body.listId, query.dryRun),
  'GET /classes/:id/ilias': ({ context, actor, params }) => listPublished(context, actor, params.id),
  'POST /classes/:id/ilias/file': ({ context, actor, params }) => downloadFile(context, actor, params.id),
  'POST /sessions/:id/ilias': ({ context, actor, params, query }) =>
    publishSession(context, actor, params.id, query.dryRun),
  'DELETE /sessions/:id/ilias': ({ context, actor, params }) => unlockSession(context, actor, params.id),
});
