import type { Actor } from '#core/actor';
import type { NewEntry } from '#features/ledger/server';

// A mark is news to the staff and to the person marked. Telling the whole class would have a thousand phones sync
// a thousand times as a lecture checks in.

export function topicsOf({ classId, personId }: NewEntry): string[] {
  return personId ? [`${classId}/staff`, `${classId}/${personId}`] : [`${classId}`];
}

export function topicsFor(actor: Actor, classId: string, canManage: boolean): string[] {
  return [classId, `${classId}/${canManage ? 'staff' : actor.id}`];
}

/** Something was recorded anywhere at the site. */
export function boardTopic(siteId: string): string {
  return `board/${siteId}`;
}
