import type { Actor } from '#core/actor';
import { compareText } from '#core/collections';
import { matchesSearch, searchWords } from '#core/text';
import { selectClasses } from '#features/classes/server';
import { settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { type Matches, MOST_MATCHES } from '../domain';
import { findPeople } from './find-people';
import { findRooms } from './find-rooms';

async function findClasses(context: Context, actor: Actor, search: string): Promise<Matches['classes']> {
  const classes = await selectClasses(context, actor, 'view')
    .clearSelect()
    .select(['id', 'name', 'code'])
    .where('archivedAt', 'is', null)
    .execute();

  return classes
    .filter(({ name, code }) => matchesSearch(`${name} ${code}`, search))
    .sort((a, b) => compareText(a.name, b.name))
    .slice(0, MOST_MATCHES);
}

export async function findMatches(context: Context, actor: Actor, search: string): Promise<Matches> {
  if (searchWords(search).length === 0) return { people: [], classes: [], rooms: [] };

  const { areasOff } = await settingsAt(context, actor.site.id);

  return {
    people: await findPeople(context, actor, search, areasOff),
    classes: await findClasses(context, actor, search),
    rooms: await findRooms(context, actor, search, !areasOff.includes('campus')),
  };
}
