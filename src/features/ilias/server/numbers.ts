import type { Context } from '#platform/server/context';
import { insertAll } from '#platform/server/database';

export type Numbers = Map<string, number>;

export async function numbersOf({ db }: Context, classId: string): Promise<Numbers> {
  return new Map(
    (await db.selectFrom('iliasNumbers').selectAll().where('classId', '=', classId).execute()).map(
      ({ thingId, number }) => [thingId, number],
    ),
  );
}

/** Numbers those of a series that have none yet: as wished if that is free, or else after the highest. */
export async function giveNumbers(
  { db }: Context,
  classId: string,
  numbers: Numbers,
  series: readonly { id: string; wished?: number }[],
  first: number,
): Promise<void> {
  const taken = new Set(series.flatMap(({ id }) => numbers.get(id) ?? []));
  let next = series.reduce(
    (highest, { id, wished = 0 }) => Math.max(highest, (numbers.get(id) ?? (wished || -1)) + 1),
    first,
  );

  const rows = series
    .filter(({ id }) => !numbers.has(id))
    .map(({ id, wished }) => {
      const number = wished !== undefined && !taken.has(wished) ? wished : next++;
      taken.add(number);
      numbers.set(id, number);

      return { classId, thingId: id, number };
    });

  await insertAll(db, 'iliasNumbers', rows);
}
