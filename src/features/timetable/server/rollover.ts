import { type Actor, ADMINISTRATORS } from '#core/actor';
import { byId, groupBy, unique } from '#core/collections';
import { endEnrolments, membersOf, succeedClass } from '#features/classes/server';
import { changeSite, listTerms, saveTerm } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { insertAll } from '#platform/server/database';
import {
  type HomeGroup,
  nextTerms,
  type Rollover,
  type RolloverResult,
  type SchoolYear,
  timetableProblem,
} from '../domain';
import { homeGroupsOf } from './home-groups';
import { classesIn, slotsIn, timetableOf } from './lessons';
import { addMembers } from './members';
import { coversDay, endStays, staysIn } from './stays';
import { editableYear, listYears, requireRoomForYear, saveYear } from './years';

/** Copies what later features keep about a class. It runs inside the rollover's transaction. */
export type CopySettings = (context: Context, fromClassId: string, toClassId: string) => Promise<void>;

interface RolloverPlan {
  old: SchoolYear;
  groups: HomeGroup[];
  /** People by the old group whose copy they join. */
  arrivals: Map<string | undefined, { personId: string }[]>;
  result: RolloverResult;
}

function destinations(groups: readonly HomeGroup[], moves: Rollover['moves']): Map<string, string> {
  const known = byId(groups);
  const chosen = new Map<string, string>();

  for (const { from, to } of moves) {
    const group = known.get(from);
    if (!group || !known.has(to)) throw timetableProblem('home-group-not-found');
    if (chosen.has(from)) throw timetableProblem('home-group-moved-twice', { name: group.name });

    chosen.set(from, to);
  }

  return chosen;
}

async function planRollover(context: Context, actor: Actor, yearId: string, next: Rollover): Promise<RolloverPlan> {
  const old = await editableYear(context, actor, yearId);
  if (next.firstDay <= old.lastDay) throw timetableProblem('school-year-not-later', { lastDay: old.lastDay });
  requireRoomForYear(await listYears(context, actor), next);

  const groups = await homeGroupsOf(context, yearId);
  const destinationOf = destinations(groups, next.moves);
  const { classes, lessons } = await timetableOf(context, yearId);
  const members = (await staysIn(context, 'yearId', yearId)).filter(
    (stay) => !stay.archivedOn && coversDay(stay, old.lastDay),
  );

  // Someone who was given a last day is leaving, even if that day is the year's own.
  const arrivals = groupBy(members, (stay) => (stay.lastDay ? undefined : destinationOf.get(stay.homeGroupId)));
  const leaving = arrivals.get(undefined)?.length ?? 0;

  const result = {
    id: null,
    terms: nextTerms(old, next, await listTerms(context, actor)),
    homeGroups: groups.length,
    classes: classes.length,
    lessons: lessons.length,
    moving: members.length - leaving,
    leaving,
  };

  return { old, groups, arrivals, result };
}

/** Ends the old group's year, and returns the id of its copy. */
async function succeedGroup(
  context: Context,
  actor: Actor,
  old: SchoolYear,
  group: HomeGroup,
  yearId: string,
  copySettings: CopySettings,
): Promise<string> {
  const { db } = context;
  const homeGroupId = newId();
  const slotsOf = groupBy(await slotsIn(context, 'homeGroups.id', group.id), (slot) => slot.classId);
  const members = unique((await staysIn(context, 'homeGroupId', group.id)).map((stay) => stay.personId));

  await endStays(context, actor, group.id, members, old.lastDay);
  await db
    .insertInto('homeGroups')
    .values({ ...group, id: homeGroupId, yearId })
    .execute();

  for (const { id } of await classesIn(context, 'homeGroups.id', group.id)) {
    const guests = (await membersOf(context, id)).map((member) => member.id).filter((one) => !members.includes(one));
    if (guests.length > 0) await endEnrolments(context, actor, id, guests, old.lastDay);

    const classId = await succeedClass(context, actor, id);
    const slots = (slotsOf.get(id) ?? []).map(({ weekday, period, room, type }) => ({
      id: newId(),
      classId,
      weekday,
      period,
      room,
      type,
    }));

    await db.insertInto('homeGroupClasses').values({ classId, homeGroupId }).execute();
    await insertAll(db, 'timetableSlots', slots);
    await copySettings(context, id, classId);
  }

  return homeGroupId;
}

/** One transaction, since half a rollover would leave neither year usable. */
export async function rollOver(
  context: Context,
  actor: Actor,
  yearId: string,
  next: Rollover & { dryRun?: boolean },
  copySettings: CopySettings,
): Promise<RolloverResult> {
  if (next.dryRun) return (await planRollover(context, actor, yearId, next)).result;

  return changeSite(context, actor, async (context) => {
    const { old, groups, arrivals, result } = await planRollover(context, actor, yearId, next);
    const year = await saveYear(context, actor, next);

    // Closed first, so that its grids keep the classes archived from now on, and not those archived before.
    await context.db.updateTable('schoolYears').set({ closedAt: context.now() }).where('id', '=', yearId).execute();

    // Terms are otherwise the administrators', but these only repeat the ones that they set.
    for (const term of result.terms) await saveTerm(context, { ...actor, roles: ADMINISTRATORS }, term);

    for (const group of groups) {
      const copyId = await succeedGroup(context, actor, old, group, year.id, copySettings);
      const personIds = arrivals.get(group.id)?.map(({ personId }) => personId);

      if (personIds) await addMembers(context, actor, copyId, { personIds, since: year.firstDay });
    }

    return { ...result, id: year.id };
  });
}
