import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { groupBy, unique } from '#core/collections';
import { addDays, type Day } from '#core/time';
import { isStaying } from '#features/classes/domain';
import { enrol, membersOf, requireClass, requireEnrollable } from '#features/classes/server';
import { grantRoles } from '#features/people/server';
import { changeSite, todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { inBatches, insertAll, type Tables } from '#platform/server/database';
import { dayWithin, type MemberList, type NewMembers, timetableProblem } from '../domain';
import { changeHomeGroup, type EditableGroup, requireHomeGroup } from './home-groups';
import { classesIn } from './lessons';
import { endStays, numberedMembers, staysIn } from './stays';
import { requireYear } from './years';

type StayInYear = Tables['homeGroupMembers'] & { yearEnds: Day };

export async function listMembers(context: Context, actor: Actor, id: string, wanted?: Day): Promise<MemberList> {
  requireRole(actor, SUPERVISORS);

  const year = await requireYear(context, actor, (await requireHomeGroup(context, actor, id)).yearId);
  const day = wanted ?? dayWithin(year, todayAt(context, actor));

  return { day, members: await numberedMembers(context, id, day) };
}

async function chosenPeople(
  context: Context,
  actor: Actor,
  { personIds = [], classId }: NewMembers,
): Promise<string[]> {
  if (classId) await requireClass(context, actor, classId, 'manage');

  const classmates = classId ? await membersOf(context, classId) : [];
  const ids = unique([
    ...personIds,
    ...classmates.filter((one) => isStaying(one, todayAt(context, actor))).map(({ id }) => id),
  ]);
  if (ids.length === 0) throw timetableProblem('nobody-to-add');

  await requireEnrollable(context, actor, ids);

  return ids;
}

function staysOfPeople({ db }: Context, personIds: readonly string[]): Promise<StayInYear[]> {
  return inBatches(personIds, (batch) =>
    db
      .selectFrom('homeGroupMembers')
      .innerJoin('homeGroups', 'homeGroups.id', 'homeGroupId')
      .innerJoin('schoolYears', 'schoolYears.id', 'yearId')
      .selectAll('homeGroupMembers')
      .select('schoolYears.lastDay as yearEnds')
      .where('personId', 'in', batch)
      .where('closedAt', 'is', null)
      .execute(),
  );
}

const peopleOf = (stays: readonly StayInYear[]): string[] => unique(stays.map((stay) => stay.personId));

/** Returns how many of them left another group of the year for it. */
async function join(
  context: Context,
  actor: Actor,
  group: EditableGroup,
  personIds: string[],
  since: Day,
): Promise<number> {
  const eve = addDays(since, -1);
  const running = (await staysOfPeople(context, personIds)).filter(({ lastDay }) => lastDay === null || lastDay >= eve);
  const here = running.filter((stay) => stay.homeGroupId === group.id);
  const later = running.filter((stay) => stay.yearEnds > group.year.lastDay);
  const left = running.filter(
    (stay) => stay.homeGroupId !== group.id && stay.yearEnds <= group.year.lastDay && stay.lastDay !== eve,
  );

  for (const [id, stays] of groupBy(left, (stay) => stay.homeGroupId)) {
    const [lastDay = eve] = [eve, ...stays.map((stay) => stay.yearEnds)].sort();
    await endStays(context, actor, id, peopleOf(stays), lastDay);
  }

  // Someone who is back without having missed a day simply stays on.
  const firstDays = groupBy(here, (stay) => stay.personId);
  const rows = personIds.map((personId) => ({
    id: newId(),
    homeGroupId: group.id,
    personId,
    firstDay: [since, ...(firstDays.get(personId) ?? []).map((stay) => stay.firstDay ?? group.year.firstDay)].sort()[0],
  }));
  await inBatches(
    here.map(({ id }) => id),
    (ids) => context.db.deleteFrom('homeGroupMembers').where('id', 'in', ids).execute(),
  );
  await insertAll(context.db, 'homeGroupMembers', rows);

  await grantRoles(context, personIds, ['student']);
  for (const { id } of await classesIn(context, 'homeGroups.id', group.id))
    await enrol(context, actor, id, { personIds, since });

  // A place in a later year stands, so this one ends with its own year.
  await endStays(context, actor, group.id, peopleOf(later), group.year.lastDay);

  return peopleOf(left.filter((stay) => stay.yearEnds === group.year.lastDay)).length;
}

async function markedOn({ db }: Context, day: Day, personIds: readonly string[]): Promise<Set<string>> {
  const rows = await inBatches(personIds, (batch) =>
    db
      .selectFrom('enrolments')
      .innerJoin('sessions', 'sessions.classId', 'enrolments.classId')
      .innerJoin('statuses', (join) =>
        join.onRef('sessionId', '=', 'sessions.id').onRef('statuses.personId', '=', 'enrolments.personId'),
      )
      .select('enrolments.personId')
      .where('enrolments.personId', 'in', batch)
      .where('day', '=', day)
      .execute(),
  );

  return new Set(rows.map(({ personId }) => personId));
}

/** A group's first list counts from the start of the year, except for those who come from another group. */
export function addMembers(
  context: Context,
  actor: Actor,
  id: string,
  chosen: NewMembers,
): Promise<{ added: number; moved: number }> {
  return changeHomeGroup(context, actor, id, async (context, group) => {
    const { year } = group;
    if (chosen.since && chosen.since > year.lastDay)
      throw timetableProblem('day-after-year', { day: chosen.since, lastDay: year.lastDay });

    const personIds = await chosenPeople(context, actor, chosen);
    const stays = await staysIn(context, 'yearId', year.id);
    const own = stays.filter((stay) => stay.homeGroupId === id);
    const placed = new Set(stays.map((stay) => stay.personId));
    const staying = new Set(own.filter((stay) => stay.lastDay === null).map((stay) => stay.personId));

    const today = todayAt(context, actor);
    // Their old enrolments end the day before, which would take today's marks out of their totals.
    const marked = await markedOn(
      context,
      today,
      personIds.filter((personId) => placed.has(personId)),
    );
    const sinceOf = (personId: string): Day =>
      dayWithin(
        year,
        chosen.since ??
          (own.length > 0 || placed.has(personId) ? addDays(today, marked.has(personId) ? 1 : 0) : year.firstDay),
      );
    const joining = personIds.filter((personId) => !staying.has(personId));

    let moved = 0;
    for (const [since, ids] of groupBy(joining, sinceOf))
      moved += await changeSite(context, actor, (context) => join(context, actor, group, ids, since));

    return { added: joining.length, moved };
  });
}

export function removeMembers(
  context: Context,
  actor: Actor,
  id: string,
  { personIds, lastDay }: { personIds: readonly string[]; lastDay?: Day },
): Promise<void> {
  return changeHomeGroup(context, actor, id, async (context) => {
    const members = new Set((await staysIn(context, 'homeGroupId', id)).map((stay) => stay.personId));
    const leaving = personIds.filter((personId) => members.has(personId));

    await changeSite(context, actor, (context) =>
      endStays(context, actor, id, leaving, lastDay ?? todayAt(context, actor)),
    );
  });
}
