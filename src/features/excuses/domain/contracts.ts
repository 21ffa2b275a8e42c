import { z } from 'zod';
import { ROLES, STAFF } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { created, day, done, id, idParams, paragraphs } from '#core/fields';
import { STATUSES } from '#core/status';
import { fileIds, storedFile } from '#features/files/domain';
import { session } from '#features/sessions/domain';
import { DECISIONS, MAX_REASON_LENGTH } from './limits';

const days = z.object({ firstDay: day, lastDay: day.describe('Included.') });

const request = days.extend({
  sessionIds: z.array(id).max(200).describe('Sessions on those days. None means all of them, also any added later.'),
  reason: paragraphs(MAX_REASON_LENGTH).min(1, 'it is empty'),
  fileIds,
});
export type ExcuseRequest = z.infer<typeof request>;

const verdict = z.object({ decision: z.enum(DECISIONS), answer: paragraphs(MAX_REASON_LENGTH) });
export type ExcuseVerdict = z.infer<typeof verdict>;

const lesson = session.pick({ id: true, startsAt: true, zone: true }).extend({ className: z.string() });

const excuse = z.object({
  id: z.string(),
  person: named,
  askerName: z.string(),
  createdAt: z.string(),
  firstDay: z.string(),
  lastDay: z.string(),
  sessions: z.array(lesson),
  reason: z.string(),
  files: z.array(storedFile),
  decision: z.enum(DECISIONS).nullable(),
  deciderName: z.string().nullable(),
  answer: z.string(),
  canDecide: z.boolean(),
  canChange: z.boolean(),
});
export type Excuse = z.infer<typeof excuse>;

const filter = z.object({ personId: id.optional(), waiting: z.stringbool().optional(), before: id.optional() });
export type ExcuseFilter = z.infer<typeof filter>;

const area = 'excuses';
const one = { area, params: idParams } as const;

export const excuseContracts = {
  'GET /excuses': {
    area,
    summary: 'List the excuses within reach, latest first, a page at a time',
    access: ROLES,
    query: filter,
    response: z.object({ excuses: z.array(excuse), hasMore: z.boolean() }),
  },
  'GET /people/:id/lessons': {
    ...one,
    summary: 'List the sessions that an excuse can be asked for',
    access: ROLES,
    query: days,
    response: z.object({ lessons: z.array(lesson.extend({ status: z.enum(STATUSES).nullable() })) }),
  },
  'POST /people/:id/excuses': {
    ...one,
    summary: "Ask for an excuse: your own, your child's, or as staff a student's",
    access: ROLES,
    body: request,
    response: created,
  },
  'PUT /excuses/:id/decision': {
    ...one,
    summary: 'Decide an excuse, or change the decision',
    access: STAFF,
    body: verdict,
    response: done,
  },
  'DELETE /excuses/:id': { ...one, summary: 'Withdraw an excuse that waits', access: ROLES, response: done },
} satisfies Contracts;
