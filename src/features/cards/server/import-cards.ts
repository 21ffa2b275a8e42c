import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { byId } from '#core/collections';
import type { Table } from '#core/table';
import { everyoneAtSite } from '#features/people/server';
import { personFinder } from '#features/rosters/domain';
import { changeSite, requireArea } from '#features/sites/server';
import { type Context, rehearse, transaction } from '#platform/server/context';
import { previewOf, readTable } from '#platform/server/tables';
import {
  type Blocked,
  type CardImportOptions,
  type CardImportPreview,
  type CardImportResult,
  cardProblem,
  type HeldCard,
  mayIssueTo,
  readCardList,
} from '../domain';
import { writeBlocked } from './issue';
import { cardsByKeys, insertCards } from './store';

async function applyList(
  context: Context,
  actor: Actor,
  table: Table,
  options: CardImportOptions,
): Promise<CardImportResult> {
  const { cards: listed, skipped } = readCardList(table.rows, options.spelling);
  const everyone = await everyoneAtSite(context, actor);
  const [people, holderOf] = [byId(everyone), personFinder(everyone)];
  const numbers = new Map(
    everyone.flatMap(({ id, externalId }) => (externalId ? [[`code:${externalId.toUpperCase()}`, id]] : [])),
  );
  const stored = await cardsByKeys(
    context,
    listed.map(({ key }) => key),
  );
  const added = new Map<string, HeldCard & { blocked: Blocked }>();
  const cards: CardImportResult['cards'] = [];

  for (const card of listed) {
    const { row, key, blocked } = card;
    const person = holderOf(card);
    const [known, earlier] = [stored.get(`${actor.site.id} ${key}`), added.get(key)];
    const ownerId = (known ?? earlier)?.personId ?? numbers.get(key);

    if (!person || !mayIssueTo(actor, person)) {
      const value = (card.externalId || (card.email ?? '')).slice(0, 80);
      skipped.push({ row, reason: cardProblem('card-holder-unknown', { value }).reason });
    } else if (ownerId && ownerId !== person.id) {
      skipped.push({ row, reason: cardProblem('card-taken', { name: people.get(ownerId)?.name ?? '' }).reason });
    } else {
      // A list never lets a blocked card in again: it may be older than the loss.
      const blocks = blocked && !(known ?? earlier)?.blocked;
      const otherwise = known || earlier ? 'unchanged' : 'added';

      if (known && blocks) await writeBlocked(context, known, blocked);
      if (!known) added.set(key, { key, personId: person.id, blocked: earlier?.blocked ?? blocked });
      cards.push({ row, name: person.name, key, outcome: blocks ? 'blocked' : otherwise });
    }
  }

  await insertCards(context, actor, [...added.values()]);
  const count = (wanted: string): number => cards.filter(({ outcome }) => outcome === wanted).length;

  return { cards, added: count('added'), blocked: count('blocked'), skipped: skipped.sort((a, b) => a.row - b.row) };
}

function importTable(
  context: Context,
  actor: Actor,
  table: Table,
  options: CardImportOptions,
): Promise<CardImportResult> {
  return (options.dryRun ? rehearse : transaction)(context, (context) =>
    changeSite(context, actor, (context) => applyList(context, actor, table, options)),
  );
}

export async function importCards(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: CardImportOptions,
): Promise<CardImportResult> {
  requireRole(actor, SUPERVISORS);
  await requireArea(context, actor.site.id, 'cards');

  return importTable(context, actor, await readTable(file, options), options);
}

export async function previewCards(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: CardImportOptions,
): Promise<CardImportPreview> {
  requireRole(actor, SUPERVISORS);
  const table = await readTable(file, options);

  return previewOf(table, importTable(context, actor, table, { ...options, dryRun: true }));
}
