import type { Actor } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import { inEachLanguage, notify } from '#features/notifications/server';
import { officeOf } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { type Tables, upsert } from '#platform/server/database';
import { barToChoosing, barToEditing, type Selection, selectionProblem } from '../domain';
import { termOfOffering } from './catalogue';
import { readSelection } from './read-selection';

const NEWS = { en: 'A course selection waits for you', es: 'Una selección de asignaturas te espera' };

export async function writeState(
  { db, now }: Context,
  { term, person }: Selection,
  state: Tables['selections']['state'],
  comment: string,
): Promise<void> {
  const columns = { state, comment, changedAt: now() };

  await upsert(db, 'selections', ['termId', 'personId'], { termId: term.id, personId: person.id, ...columns });
}

async function editableSelection(context: Context, actor: Actor, personId: string, termId: string): Promise<Selection> {
  const selection = await readSelection(context, actor, personId, termId);
  if (!selection) throw selectionProblem('selection-not-found');
  if (!selection.canEdit) throw generalProblem('forbidden');

  const bar = barToEditing(selection, todayAt(context, actor));
  if (bar) throw bar;

  return selection;
}

/** Seats are counted and taken under the one write lock, so two students never get the last. */
export function choose(
  context: Context,
  actor: Actor,
  personId: string,
  offeringId: string,
  isChosen: boolean,
): Promise<void> {
  return transaction(context, async (context) => {
    const { db } = context;
    const selection = await editableSelection(
      context,
      actor,
      personId,
      await termOfOffering(context, actor, offeringId),
    );
    const offering = selection.offerings.find(({ id }) => id === offeringId);
    if (!offering || offering.isChosen === isChosen) return;

    const bar = isChosen && barToChoosing(offering, selection);
    if (bar) throw bar;

    const own = { offeringId, personId };

    if (isChosen) {
      await db
        .insertInto('choices')
        .values({ ...own, state: 'chosen' })
        .onConflict((conflict) => conflict.columns(['offeringId', 'personId']).doUpdateSet({ state: 'enrolled' }))
        .execute();
    } else {
      await db
        .deleteFrom('choices')
        .where((row) => row.and({ ...own, state: 'chosen' as const }))
        .execute();
      await db
        .updateTable('choices')
        .set({ state: 'dropping' })
        .where((row) => row.and(own))
        .execute();
    }
  });
}

export function submitSelection(context: Context, actor: Actor, personId: string, termId: string): Promise<void> {
  return transaction(context, async (context) => {
    const selection = await editableSelection(context, actor, personId, termId);
    const { offerings, advisor, person, term } = selection;
    if (!offerings.some(({ holdsSeat }) => holdsSeat)) throw selectionProblem('selection-empty');

    await writeState(context, selection, 'submitted', '');
    await notify(context, 'office', advisor ? [advisor.id] : await officeOf(context, actor.site.id, 'registrar'), {
      wording: inEachLanguage((language) => ({ title: NEWS[language], body: `${person.name}: ${term.name}` })),
      link: `/selections/${personId}/${termId}`,
      aboutId: personId,
    });
  });
}
