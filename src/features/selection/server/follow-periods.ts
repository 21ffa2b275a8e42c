import type { Actor } from '#core/actor';
import { unique } from '#core/collections';
import { inEachLanguage, notify } from '#features/notifications/server';
import { holdersOf } from '#features/people/server';
import { settingsAt, todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import type { Tables } from '#platform/server/database';

const NEWS = {
  en: {
    open: 'Course selection is open',
    unsent: 'Your course selection was not sent in time, so its seats are free again',
  },
  es: {
    open: 'La selección de asignaturas está abierta',
    unsent: 'Tu selección de asignaturas no se envió a tiempo, así que sus plazas quedan libres',
  },
};

type NamedPeriod = Tables['selectionPeriods'] & { name: string };

function tell(context: Context, personIds: string[], news: 'open' | 'unsent', { name }: NamedPeriod): Promise<void> {
  return notify(context, 'studies', personIds, {
    wording: inEachLanguage((language) => ({ title: NEWS[language][news], body: name })),
    link: '/selection',
  });
}

/** It waits for the catalogue's first course. */
async function announce(context: Context, siteId: string, period: NamedPeriod): Promise<void> {
  const { db } = context;
  const { termId, firstDay } = period;
  if (!(await db.selectFrom('offerings').select('id').where('termId', '=', termId).executeTakeFirst())) return;

  await tell(context, await holdersOf(context, siteId, 'student'), 'open', period);
  await db.updateTable('selectionPeriods').set({ announcedDay: firstDay }).where('termId', '=', termId).execute();
}

/** Once, since the registrar may go on choosing for a student afterwards. */
async function freeUnsent(context: Context, period: NamedPeriod): Promise<void> {
  const { db } = context;
  const { termId, lastDay } = period;
  const freed = await db
    .deleteFrom('choices')
    .where('offeringId', 'in', db.selectFrom('offerings').select('id').where('termId', '=', termId))
    .where('personId', 'not in', db.selectFrom('selections').select('personId').where('termId', '=', termId))
    .returning('personId')
    .execute();

  await tell(context, unique(freed.map(({ personId }) => personId)), 'unsent', period);
  await db.updateTable('selectionPeriods').set({ settledDay: lastDay }).where('termId', '=', termId).execute();
}

/** Tells students when selection opens, and frees the seats of selections that were not sent by its end. */
export async function followPeriods(context: Context, operator: Actor): Promise<void> {
  const siteId = operator.site.id;
  if ((await settingsAt(context, siteId)).areasOff.includes('selection')) return;

  await transaction(context, async (context) => {
    const today = todayAt(context, operator);
    const begun = await context.db
      .selectFrom('selectionPeriods')
      .innerJoin('terms', 'terms.id', 'termId')
      .selectAll('selectionPeriods')
      .select('name')
      .where('siteId', '=', siteId)
      .where('selectionPeriods.firstDay', '<=', today)
      .execute();

    for (const period of begun) {
      const isOver = period.lastDay < today;

      if (isOver && period.settledDay !== period.lastDay) await freeUnsent(context, period);
      if (!isOver && period.announcedDay !== period.firstDay) await announce(context, siteId, period);
    }
  });
}
