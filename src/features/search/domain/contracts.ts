import { z } from 'zod';
import { ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { requiredLine } from '#core/fields';

const matches = z.object({
  people: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      externalId: z.string().nullable(),
      opens: z.enum(['profile', 'card', 'record', 'fees', 'selection']).describe('What of theirs you may see.'),
    }),
  ),
  classes: z.array(z.object({ id: z.string(), name: z.string(), code: z.string() })),
  rooms: z.array(
    z.object({
      name: z.string(),
      isOnMap: z.boolean(),
      next: z
        .object({ classId: z.string(), className: z.string(), day: z.string(), startsAt: z.string(), zone: z.string() })
        .nullable()
        .describe('The next session there within two weeks, of a class that you may see.'),
    }),
  ),
});
export type Matches = z.infer<typeof matches>;

export const searchContracts = {
  'GET /search': {
    summary: 'Find people, classes and rooms among those that you may see',
    access: ROLES,
    query: z.object({ search: requiredLine(200) }),
    response: matches,
  },
} satisfies Contracts;
