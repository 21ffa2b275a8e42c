import { z } from 'zod';
import { ROLES, STAFF } from '#core/actor';
import type { Contracts } from '#core/contract';
import { created, done, id, idParams, line } from '#core/fields';
import { classCode } from '#features/classes/domain';

const groupId = id.nullable().describe('Null for the class without a group.');

const openClass = z.object({
  id: z.string(),
  name: z.string(),
  teachers: z.array(z.string()),
  groups: z.array(z.object({ id: z.string().nullable(), name: z.string() })),
});
export type OpenClass = z.infer<typeof openClass>;

const joining = z.object({ code: classCode, groupId, accessCode: line(40) });
export type Joining = z.infer<typeof joining>;

const accessCode = z.object({ groupId: z.string().nullable(), accessCode: z.string() });
export type AccessCode = z.infer<typeof accessCode>;

const membership = z.object({ groupName: z.string().nullable(), canLeave: z.boolean() });
export type Membership = z.infer<typeof membership>;

export const joiningContracts = {
  'GET /open-classes': {
    summary: 'Find a class that students can join, by its code',
    access: ['student'],
    query: z.object({ code: classCode }),
    response: openClass,
  },
  'POST /me/classes': {
    summary: 'Join a class and one of its groups, with its access code',
    access: ['student'],
    body: joining,
    response: created,
  },
  'GET /classes/:id/membership': {
    summary: 'Read your group in a class, and whether you may leave',
    access: ROLES,
    params: idParams,
    response: membership,
  },
  'DELETE /classes/:id/membership': {
    summary: 'Leave a class that you joined with an access code. Your marks stay',
    access: ['student'],
    params: idParams,
    response: done,
  },
  'GET /classes/:id/access-codes': {
    summary: "List a class's access codes",
    access: STAFF,
    params: idParams,
    response: z.object({ accessCodes: z.array(accessCode) }),
  },
  'PUT /classes/:id/access-codes': {
    summary: 'Give a group a new access code, or close it to students',
    access: STAFF,
    params: idParams,
    body: z.object({ groupId, open: z.boolean() }),
    response: done,
  },
} satisfies Contracts;
