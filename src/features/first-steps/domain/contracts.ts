import { z } from 'zod';
import { ADMINISTRATORS } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done } from '#core/fields';
import { STEPS } from './steps';

const checklist = z.object({
  steps: z.array(z.object({ name: z.enum(STEPS), isDone: z.boolean() })),
  classId: z.string().nullable().describe('A current class, in which to take the steps that need one.'),
});
export type Checklist = z.infer<typeof checklist>;

export const firstStepContracts = {
  'GET /first-steps': {
    summary: 'List what a new site of this purpose does first, and what of it is done',
    access: ADMINISTRATORS,
    response: checklist,
  },
  'PUT /first-steps': {
    summary: "Show or hide that list on administrators' Today",
    access: ADMINISTRATORS,
    body: z.object({ isShown: z.boolean() }),
    response: done,
  },
} satisfies Contracts;
