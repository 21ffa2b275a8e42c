import { z } from 'zod';
import { ADVISERS, REGISTRARS } from '#core/actor';
import { named } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, id, idParams } from '#core/fields';

export const student = z.object({ id: z.string(), name: z.string(), externalId: z.string().nullable() });

export type Student = z.infer<typeof student>;

export const advice = z.object({
  advisor: named.nullable(),
  projectConfirmedAt: z.string().nullable().describe('When they were found eligible for a graduation project.'),
});

export type Advice = z.infer<typeof advice>;

export const advisingContracts = {
  'PUT /advisees': {
    summary: 'Give students an advisor, or none',
    access: REGISTRARS,
    body: z.object({ personIds: z.array(id).min(1).max(1000), advisorId: id.nullable() }),
    response: done,
  },
  'PUT /people/:id/project-eligibility': {
    summary: 'Confirm that an advisee is eligible for a graduation project, or take that back',
    access: ADVISERS,
    params: idParams,
    body: z.object({ isEligible: z.boolean() }),
    response: done,
  },
} satisfies Contracts;
