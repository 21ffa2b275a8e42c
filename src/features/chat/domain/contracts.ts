import { z } from 'zod';
import { ADMINISTRATORS, ROLES, SCHOLARS } from '#core/actor';
import { pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, done, id, idParams, line, offsetQuery, paragraphs, requiredLine } from '#core/fields';
import { fileIds, storedFile } from '#features/files/domain';
import { material } from '#features/library/domain';
import { shownPerson } from '#features/people/domain';
import { DIRECTIONS, MESSAGE_LENGTH, MOST_MEMBERS, PARTIES, REACHES } from './rules';

const kind = z.enum(['direct', 'group', 'study']);

const heading = z.object({ id: z.string(), kind, name: z.string().describe("A group's, or the other person's.") });

const listed = heading.extend({ unread: z.number(), lastAt: z.string(), lastText: z.string() });
export type ConversationLine = z.infer<typeof listed>;

const conversation = heading.extend({
  ownerId: z.string().nullable(),
  canWrite: z.boolean(),
  members: z.array(shownPerson.extend({ isBlocked: z.boolean() })),
});
export type Conversation = z.infer<typeof conversation>;

const message = z.object({
  id: z.string(),
  number: z.number().describe('Its place in the conversation.'),
  author: shownPerson,
  text: z.string(),
  files: z.array(storedFile),
  sentAt: z.string(),
  isRemoved: z.boolean(),
});
export type Message = z.infer<typeof message>;

const outgoing = z.object({
  key: z.uuid().toLowerCase().describe('Made by the sender, so that a retry changes nothing.'),
  text: paragraphs(MESSAGE_LENGTH),
  fileIds,
});
export type Outgoing = z.infer<typeof outgoing>;

const personIds = z.array(id).max(MOST_MEMBERS);

const group = z.object({ kind: kind.exclude(['direct']), name: requiredLine(80), personIds });
export type Group = z.infer<typeof group>;

const groupChange = z.object({
  name: requiredLine(80).optional(),
  add: personIds.default([]),
  remove: personIds.default([]),
});
export type GroupChange = z.infer<typeof groupChange>;

const contact = shownPerson.extend({ party: z.enum(PARTIES) });
export type Contact = z.infer<typeof contact>;

const chatRules = z.record(z.enum(DIRECTIONS), z.enum(REACHES));

const all = { access: ROLES, area: 'chat' } as const;
const one = { ...all, params: idParams };

export const chatContracts = {
  'GET /contacts': {
    ...all,
    summary: 'Find, by name, people whom you may write to',
    query: z.object({ search: line(100).optional() }),
    response: z.object({ people: z.array(contact) }),
  },
  'GET /conversations': {
    ...all,
    summary: 'List your conversations, the latest first',
    query: offsetQuery,
    response: pageOf(listed),
  },
  'GET /me/unread-messages': {
    ...all,
    background: true,
    summary: 'Count your unread messages',
    response: z.object({ unread: z.number() }),
  },
  'GET /chat/live': {
    ...all,
    background: true,
    summary: 'Hear when any of your conversations changes',
    response: ['text/event-stream'],
  },
  'POST /direct-conversations': {
    ...all,
    summary: 'Open your conversation with one person',
    body: z.object({ personId: id }),
    response: created,
  },
  'POST /conversations': { ...all, summary: 'Create a group chat or a study group', body: group, response: created },
  'GET /conversations/:id': { ...one, summary: 'Read who is in a conversation of yours', response: conversation },
  'PATCH /conversations/:id': {
    ...one,
    summary: 'Rename a group that you run, or change who is in it',
    body: groupChange,
    response: done,
  },
  'DELETE /conversations/:id/membership': { ...one, summary: 'Leave a group', response: done },
  'GET /conversations/:id/messages': {
    ...one,
    summary: 'Read the messages since you joined, the latest first',
    query: z.object({ before: z.coerce.number().int().optional() }),
    response: pageOf(message),
  },
  'POST /conversations/:id/messages': { ...one, summary: 'Send a message', body: outgoing, response: done },
  'PUT /conversations/:id/read': {
    ...one,
    background: true,
    summary: 'Say up to which message you have read',
    body: z.object({ number: z.int().min(0) }),
    response: done,
  },
  'DELETE /messages/:id': { ...one, summary: 'Take back a message of yours', response: done },
  'GET /conversations/:id/materials': {
    ...one,
    access: SCHOLARS,
    summary: "List a study group's shared materials",
    query: offsetQuery,
    response: pageOf(material),
  },
  'PUT /conversations/:id/materials': {
    ...one,
    access: SCHOLARS,
    summary: 'Share a material of the library with a study group, or stop',
    body: z.object({ materialId: id, isShared: z.boolean() }),
    response: done,
  },
  'GET /me/blocks': {
    ...all,
    summary: 'List the people whom you have blocked',
    response: z.object({ people: z.array(shownPerson) }),
  },
  'PUT /me/blocks': {
    ...all,
    summary: 'Block someone, or let them write again',
    body: z.object({ personId: id, isBlocked: z.boolean() }),
    response: done,
  },
  'GET /chat-rules': { ...all, access: ADMINISTRATORS, summary: 'Read who may write to whom', response: chatRules },
  'PUT /chat-rules': {
    ...all,
    access: ADMINISTRATORS,
    summary: 'Set who may write to whom',
    body: chatRules,
    response: done,
  },
} satisfies Contracts;
