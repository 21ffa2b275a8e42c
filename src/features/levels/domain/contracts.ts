import { z } from 'zod';
import { ADMINISTRATORS, SCHOLARS } from '#core/actor';
import { pageOf } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, line, offsetQuery } from '#core/fields';
import { UNLOCKS } from './ladder';

const level = z.object({
  name: line(40),
  points: z.int().min(0).max(1_000_000),
  unlocks: z.array(z.enum(UNLOCKS)).max(UNLOCKS.length),
});

const levels = z
  .array(level)
  .min(1)
  .max(20)
  .refine(([first]) => first?.points === 0, 'the first level must start at 0 points')
  .refine(
    (all) => all.every(({ points }, place) => points > (all[place - 1]?.points ?? -1)),
    'each level must need more points than the one before',
  );

const standing = z.object({ points: z.number(), levels: z.array(level), unlocked: z.array(z.enum(UNLOCKS)) });
export type Standing = z.infer<typeof standing>;

const award = z.object({ sourceId: z.string(), title: z.string(), points: z.number(), earnedAt: z.string() });
export type Award = z.infer<typeof award>;

export const levelContracts = {
  'GET /me/standing': {
    summary: "Read your points, the site's levels, and what you have unlocked",
    access: SCHOLARS,
    response: standing,
  },
  'GET /me/awards': {
    summary: 'List what your points came from, latest first',
    access: SCHOLARS,
    area: 'contests',
    query: offsetQuery,
    response: pageOf(award),
  },
  'PUT /levels': {
    summary: 'Set the levels, and what each unlocks for students',
    access: ADMINISTRATORS,
    area: 'contests',
    body: z.object({ levels }),
    response: done,
  },
} satisfies Contracts;
