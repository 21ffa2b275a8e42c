import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import { pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, id, idParams, paragraphs } from '#core/fields';
import { storedFile } from '#features/files/domain';

// Screens say "report". In code that word is taken by attendance.

const kind = z.enum(['material', 'review', 'message', 'post', 'comment', 'contest']);
export type ComplaintKind = z.infer<typeof kind>;

const outcome = z.enum(['removed', 'kept']);
export type Outcome = z.infer<typeof outcome>;

const grievance = z.object({ kind, subjectId: id, reason: paragraphs(1000).min(1, 'it is empty') });
export type Grievance = z.infer<typeof grievance>;

const complaint = z.object({
  id: z.string(),
  kind,
  subjectId: z.string(),
  reporter: z.string(),
  author: z.string(),
  reason: z.string(),
  excerpt: z.string().describe('What it said when it was reported.'),
  files: z.array(storedFile),
  createdAt: z.string(),
  outcome: outcome.nullable(),
});
export type Complaint = z.infer<typeof complaint>;

export const moderationContracts = {
  'POST /complaints': {
    summary: 'Report something that you can see to the administrators',
    access: ROLES,
    body: grievance,
    response: done,
  },
  'GET /complaints': {
    summary: 'List the reports that wait, or those that were decided, latest first',
    access: ADMINISTRATORS,
    query: z.object({ decided: z.stringbool().optional(), before: id.optional() }),
    response: pageOf(complaint),
  },
  'PUT /complaints/:id': {
    summary: 'Remove or keep what was reported. This settles every report of it',
    access: ADMINISTRATORS,
    params: idParams,
    body: z.object({ outcome }),
    response: done,
  },
} satisfies Contracts;
