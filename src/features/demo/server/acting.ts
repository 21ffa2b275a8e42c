import type { Actor } from '#core/actor';
import { daysAfter } from '#core/time';
import type { Person } from '#features/people/domain';
import type { Context } from '#platform/server/context';

export function actorOf({ id, roles }: Person, { site }: Actor): Actor {
  return { kind: 'person', id, roles, site };
}

export function daysAgo(context: Context, days: number): Context {
  return { ...context, now: () => daysAfter(context.now(), -days) };
}
