import type { Actor } from '#core/actor';
import { taughtPeople } from '#features/classes/server';
import { peopleProblem, sortByName } from '#features/people/domain';
import { peopleInReach } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import { type Context, randomLetters } from '#platform/server/context';
import { writeIdCards } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import { mayIssueTo, partsOf } from '../domain';
import { cardsOf, insertCards } from './store';

const LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** It begins with a letter that no chip's id has, and is too long to guess. */
function newCodeKey(): string {
  return `code:K${randomLetters(LETTERS, 13)}`;
}

/** Printing again gives the same codes, so the cards that were handed out go on working. */
export async function printCards(context: Context, actor: Actor, personIds: readonly string[]): Promise<Content> {
  const { people, codes } = await changeSite(context, actor, async (context) => {
    const inReach = await peopleInReach(context, actor, personIds, taughtPeople);
    const people = sortByName(inReach.filter((person) => mayIssueTo(actor, person)));
    if (people.length === 0) throw peopleProblem('person-not-found');

    const held = (await cardsOf(context, people)).filter(
      ({ key, blocked }) => !blocked && partsOf(key).kind === 'code',
    );
    const holderIds = new Set(held.map(({ personId }) => personId));
    const wanted = people.flatMap(({ id }) => (holderIds.has(id) ? [] : { personId: id, key: newCodeKey() }));
    const cards = [...held, ...(await insertCards(context, actor, wanted))];

    return { people, codes: new Map(cards.map(({ personId, key }) => [personId, partsOf(key).value])) };
  });

  const cards = people.map(({ id, name, externalId, photoId }) => ({
    issuer: actor.site.name,
    name,
    number: externalId ?? '',
    code: codes.get(id) ?? '',
    readPhoto: async () => (photoId ? context.files.read(photoId).catch(() => undefined) : undefined),
  }));

  return {
    body: await writeIdCards(actor.site.name, cards),
    contentType: 'application/pdf',
    fileName: `${actor.site.name} (${cards.length}).pdf`,
  };
}
