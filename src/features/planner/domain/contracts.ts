import { z } from 'zod';
import { SCHOLARS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { clockTime, day, id, line, paragraphs, reason } from '#core/fields';
import { ITEM_KINDS, PLANNER_LIMITS } from './items';

export const plannerItem = z.object({
  id,
  kind: z.enum(ITEM_KINDS),
  stamp: id.describe('Made anew by the device at each change.'),
  parentId: id.nullable().describe('The class or own course that it belongs to. For a photo or recording, its note.'),
  title: line(200),
  text: paragraphs(PLANNER_LIMITS.characters),
  room: line(120),
  day: day.nullable(),
  time: clockTime.nullable(),
  minutes: z.int().min(1).max(1440).nullable(),
  weeklyUntil: day.nullable(),
  remindMinutes: z.int().min(0).max(10_080).nullable(),
  fileId: id.nullable(),
  isDone: z.boolean(),
  isCopy: z.boolean().describe('It is the other version of something that two devices changed.'),
  isDeleted: z.boolean(),
});
export type PlannerItem = z.infer<typeof plannerItem>;

const change = plannerItem.extend({
  replaces: z.array(id).max(PLANNER_LIMITS.stamps).describe('The stamps of the versions that it was made from.'),
});
export type PlannerChange = z.infer<typeof change>;

const exchange = z.object({
  items: z.array(plannerItem),
  cursor: z.number(),
  hasMore: z.boolean(),
  refused: z.array(z.object({ id: z.string(), reason })),
});
export type Exchange = z.infer<typeof exchange>;

const due = z.object({
  id: z.string(),
  kind: z.enum(['assignment', 'quiz', 'exam']),
  classId: z.string(),
  title: z.string(),
  opensAt: z.string().nullable(),
  dueAt: z.string(),
  isDone: z.boolean(),
});
export type Due = z.infer<typeof due>;

const own = { access: SCHOLARS, area: 'planner', background: true } as const;

export const plannerContracts = {
  'POST /me/planner': {
    ...own,
    summary: 'Send changes to your planner, and get those of your other devices. Sending again is harmless',
    body: z.object({ cursor: z.int().min(0), changes: z.array(change).max(PLANNER_LIMITS.batch) }),
    response: exchange,
  },
  'GET /me/due': {
    ...own,
    summary: 'List the assignments and quizzes of your classes, from two weeks ago on',
    response: z.object({ due: z.array(due) }),
  },
} satisfies Contracts;
