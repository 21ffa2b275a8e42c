import type { Context } from '#platform/server/context';
import { inBatches, insertMissing, type Tables } from '#platform/server/database';

export type EnrolmentLink = Tables['sourcedEnrolments'];
export type Stay = Tables['enrolments'];

export interface SeatChange {
  classId: string;
  personId: string;
  links: EnrolmentLink[];
  droppedIds: string[];
  stays: Stay[];
  unbegunIds: string[];
  teaches?: boolean;
}

export async function writeSeats({ db, live }: Context, siteId: string, batch: SeatChange[]): Promise<void> {
  const seatIn = ({ classId, personId }: SeatChange): Tables['classTeachers'] => ({ classId, personId });

  await inBatches(
    batch.flatMap(({ stays }) => stays),
    (rows) =>
      db
        .insertInto('enrolments')
        .values(rows)
        .onConflict((conflict) =>
          conflict
            .column('id')
            .doUpdateSet(({ ref }) => ({ firstDay: ref('excluded.firstDay'), lastDay: ref('excluded.lastDay') })),
        )
        .execute(),
  );
  await inBatches(
    batch.flatMap(({ unbegunIds }) => unbegunIds),
    (ids) => db.deleteFrom('enrolments').where('id', 'in', ids).execute(),
  );
  await insertMissing(db, 'classTeachers', batch.filter(({ teaches }) => teaches).map(seatIn));

  for (const change of batch) {
    if (change.teaches === false)
      await db
        .deleteFrom('classTeachers')
        .where((row) => row.and(seatIn(change)))
        .execute();
    // A row of the source may have moved to another seat, which then has its link.
    if (change.droppedIds.length > 0)
      await db
        .deleteFrom('sourcedEnrolments')
        .where((row) => row.and({ siteId, ...seatIn(change) }))
        .where('sourceId', 'in', change.droppedIds)
        .execute();
    live.announce(change.classId);
  }

  await inBatches(
    batch.flatMap(({ links }) => links),
    (rows) =>
      db
        .insertInto('sourcedEnrolments')
        .values(rows)
        .onConflict((conflict) =>
          conflict.columns(['siteId', 'sourceId']).doUpdateSet(({ ref }) => ({
            classId: ref('excluded.classId'),
            personId: ref('excluded.personId'),
            enrolmentId: ref('excluded.enrolmentId'),
            firstDay: ref('excluded.firstDay'),
            lastDay: ref('excluded.lastDay'),
          })),
        )
        .execute(),
  );
}
