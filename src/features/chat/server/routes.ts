import { eventStream, implement, type Route } from '#platform/server/routes';
import { chatContracts } from '../domain';
import { listBlocked, setBlocked } from './blocks';
import { readChatRules, saveChatRules } from './chat-rules';
import { changeGroup, createGroup, leaveGroup, openDirect } from './conversations';
import { topicOf } from './membership';
import { listMessages, markRead, sendMessage, takeBackMessage } from './messages';
import { findContacts } from './reach';
import { countUnread, listConversations, readConversation } from './read-conversations';
import { listShared, shareMaterial } from './shared-materials';

export const chatRoutes: Route[] = implement('Messages', chatContracts, {
  'GET /contacts': async ({ context, actor, query }) => ({ people: await findContacts(context, actor, query.search) }),
  'GET /conversations': ({ context, actor, query }) => listConversations(context, actor, query.offset),
  'GET /me/unread-messages': async ({ context, actor }) => ({ unread: await countUnread(context, actor) }),
  'GET /chat/live': async ({ context, actor }) => eventStream(context, [topicOf(actor.id)]),
  'POST /direct-conversations': ({ context, actor, body }) => openDirect(context, actor, body.personId),
  'POST /conversations': ({ context, actor, body }) => createGroup(context, actor, body),
  'GET /conversations/:id': ({ context, actor, params }) => readConversation(context, actor, params.id),
  'PATCH /conversations/:id': ({ context, actor, params, body }) => changeGroup(context, actor, params.id, body),
  'DELETE /conversations/:id/membership': ({ context, actor, params }) => leaveGroup(context, actor, params.id),
  'GET /conversations/:id/messages': ({ context, actor, params, query }) =>
    listMessages(context, actor, params.id, query.before),
  'POST /conversations/:id/messages': ({ context, actor, params, body }) =>
    sendMessage(context, actor, params.id, body),
  'PUT /conversations/:id/read': ({ context, actor, params, body }) => markRead(context, actor, params.id, body.number),
  'DELETE /messages/:id': ({ context, actor, params }) => takeBackMessage(context, actor, params.id),
  'GET /conversations/:id/materials': ({ context, actor, params, query }) =>
    listShared(context, actor, params.id, query.offset),
  'PUT /conversations/:id/materials': ({ context, actor, params, body }) =>
    shareMaterial(context, actor, params.id, body),
  'GET /me/blocks': async ({ context, actor }) => ({ people: await listBlocked(context, actor) }),
  'PUT /me/blocks': ({ context, actor, body }) => setBlocked(context, actor, body.personId, body.isBlocked),
  'GET /chat-rules': ({ context, actor }) => readChatRules(context, actor),
  'PUT /chat-rules': ({ context, actor, body }) => saveChatRules(context, actor, body),
});
