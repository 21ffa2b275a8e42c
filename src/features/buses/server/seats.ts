import { type Actor, requirePerson, worksHere } from '#core/actor';
import { groupBy } from '#core/collections';
import { addDays, daysAfter } from '#core/time';
import { guideProblem } from '#features/guide/domain';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { BUS_LIMITS, type BusLine, type BusNetwork, busProblem, type Demand, departuresOn, type Run } from '../domain';
import { readNetwork } from './network';

async function requireLine(context: Context, actor: Actor, id: string): Promise<[BusNetwork, BusLine]> {
  const network = await readNetwork(context, actor, id);
  const [line] = network.lines;
  if (!line) throw guideProblem('entry-of-guide-not-found');

  return [network, line];
}

export async function listDemand(context: Context, actor: Actor, lineId: string): Promise<Demand[]> {
  await requireLine(context, actor, lineId);

  const rows = await context.db
    .selectFrom('seatRequests')
    .selectAll()
    .where((row) => row.and({ lineId, personId: worksHere(actor) ? undefined : actor.id }))
    .where('day', '>=', addDays(todayAt(context, actor), -1))
    .orderBy('day')
    .orderBy('start')
    .execute();

  return [...groupBy(rows, ({ day, headsign, start }) => `${day} ${start} ${headsign}`).values()].map((alike) => ({
    ...(alike[0] as Run),
    isOwn: alike.some(({ personId }) => personId === actor.id),
    count: worksHere(actor) ? alike.length : null,
  }));
}

function isComing({ now }: Context, network: BusNetwork, line: BusLine, { day, headsign, start }: Run): boolean {
  const lastChances = line.directions.flatMap(({ calls }) =>
    departuresOn(network, line, calls.at(-2)?.stopId ?? '', day),
  );

  return lastChances.some(
    (one) =>
      one.headsign === headsign &&
      one.start === start &&
      one.at >= now() &&
      one.at <= daysAfter(now(), BUS_LIMITS.seatDays + 1),
  );
}

export function requestSeat(
  context: Context,
  actor: Actor,
  lineId: string,
  { isWanted, ...run }: Run & { isWanted: boolean },
): Promise<void> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    const [network, line] = await requireLine(context, actor, lineId);
    const row = { ...run, lineId, personId: actor.id };

    await context.db
      .deleteFrom('seatRequests')
      .where((one) => one.and(row))
      .execute();
    if (!isWanted) return;

    if (!line.takesRequests) throw busProblem('bus-takes-no-requests');
    if (!isComing(context, network, line, run)) throw busProblem('bus-not-running', { days: BUS_LIMITS.seatDays });
    await context.db.insertInto('seatRequests').values(row).execute();
  });
}

/** They say where someone was, and serve nobody once the bus has gone. */
export async function deleteOldSeats({ db, now }: Context): Promise<void> {
  await db.deleteFrom('seatRequests').where('day', '<', daysAfter(now(), -3)).execute();
}
