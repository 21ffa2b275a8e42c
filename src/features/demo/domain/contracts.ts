import { z } from 'zod';
import { ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done } from '#core/fields';

const role = z.enum(ROLES);

/** Served by `adsum demo` only. */
export const demoContracts = {
  'GET /demo': {
    summary: 'List the made-up people whom a visitor can sign in as',
    access: 'public',
    response: z.object({ people: z.array(z.object({ role, name: z.string() })) }),
  },
  'POST /demo/login': {
    summary: 'Sign in as one of them',
    access: 'public',
    body: z.object({ role }),
    response: done,
  },
} satisfies Contracts;
