import { z } from 'zod';
import { ADMINISTRATORS, ROLES } from '#core/actor';
import type { Contracts } from '#core/contract';
import { done, line, reason } from '#core/fields';

const part = z.enum(['calendars', 'places', 'buses', 'news', 'listings', 'help']);
export type GuidePart = z.infer<typeof part>;

export const webAddress = line(2000).regex(
  /^(https?:\/\/[^\s/]\S*)?$/i,
  'expected an address that begins with https://',
);
export const sourceAddress = line(2000).regex(
  /^((https?|webcal):\/\/[^\s/]\S*)?$/i,
  'expected an address that begins with https://',
);

/** Of something that is kept in step with an address. Only administrators are told these, since an address can hold a key. */
export const following = z.object({ url: z.string(), readAt: z.string().nullable(), failure: reason.nullable() });
export type Following = z.infer<typeof following>;

export const reading = { access: ROLES, area: 'campus', background: true } as const;
export const managing = { access: ADMINISTRATORS, area: 'campus' } as const;

/** The caller chooses the id, so one route adds, edits and undoes a removal. */
export const editing = { ...managing, params: z.object({ id: z.uuid().toLowerCase() }), response: done } as const;

export const importOptions = z.object({ dryRun: z.stringbool().optional() });
export const skipped = z.array(z.object({ name: z.string(), reason }));
export type Skipped = z.infer<typeof skipped>;

export const guideContracts = {
  'GET /guide': {
    summary: 'Tell which parts of the guide have changed: each has a version that is replaced with every change',
    access: ROLES,
    background: true,
    response: z.object({ versions: z.partialRecord(part, z.string()) }),
  },
  'GET /guide/live': {
    summary: 'Hear when the guide or your planner changes',
    access: ROLES,
    background: true,
    response: ['text/event-stream'],
  },
} satisfies Contracts;
