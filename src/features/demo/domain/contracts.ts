import { z } from 'zod';
import { ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done } from '#core/fields';

const role = z.enum(ROLES);

const demoCard = z.object({
  kind: z.enum(['staff', 'pupil', 'blocked', 'unknown']),
  name: z.string(),
  chipId: z.string(),
});
export type DemoCard = z.infer<typeof demoCard>;

/** Served by `adsum demo` only. */
export const demoContracts = {
  'GET /demo': {
    summary: 'List the made-up people whom a visitor can sign in as',
    access: 'public',
    response: z.object({ people: z.array(z.object({ role, name: z.string() })), pass: z.string() }),
  },
  'GET /demo/cards': {
    summary: 'List cards that a visitor can pretend to tap',
    access: 'public',
    response: z.object({ pin: z.string(), cards: z.array(demoCard) }),
  },
  'POST /demo/login': {
    summary: 'Sign in as one of them',
    access: 'public',
    body: z.object({ role }),
    response: done,
  },
} satisfies Contracts;
