import { groupBy } from '#core/collections';
import type { Day } from '#core/time';
import { earliest, latest } from '#core/time';
import { overlap } from '#features/classes/domain';
import type { Context } from '#platform/server/context';
import { newId } from '#platform/server/context';
import { oneRosterProblem } from '../domain';
import { paced, rest } from './pace';
import type { Plan } from './plan';
import { addCount, addSteps, allLinks, skipRow } from './plan';
import type { PlannedClasses } from './plan-classes';
import type { PlannedPeople } from './plan-people';
import { isGoneFrom, liveIn } from './read-bundle';
import { type EnrolmentLink, type SeatChange, type Stay, writeSeats } from './write-seats';

/** One person in one class. Several rows of the source may be about it, such as one for each term. */
interface Seat {
  classId: string;
  personId: string;
  before: EnrolmentLink[];
  after: (EnrolmentLink & { isTeacher: boolean })[];
}

const isTeaching = ({ enrolmentId }: EnrolmentLink): boolean => enrolmentId === null;

function isUnchanged({ before, after }: Seat): boolean {
  return (
    before.length === after.length &&
    after.every((one) =>
      before.some(
        (old) =>
          old.sourceId === one.sourceId &&
          old.firstDay === one.firstDay &&
          old.lastDay === one.lastDay &&
          isTeaching(old) === one.isTeacher,
      ),
    )
  );
}

/** Every seat that the source had or has, as it was and as it will be. */
async function seatsOf(context: Context, plan: Plan, classes: PlannedClasses, people: PlannedPeople): Promise<Seat[]> {
  const [{ enrolments, ...bundle }, siteId] = [plan.bundle, plan.actor.site.id];
  const seats = new Map<string, Seat>();
  const readIds = new Set<string>();

  function seatOf({ classId, personId }: EnrolmentLink): Seat {
    const key = classId + personId;

    return seats.get(key) ?? (seats.set(key, { classId, personId, before: [], after: [] }).get(key) as Seat);
  }

  await paced(liveIn(enrolments), (item) => {
    const [classId, personId] = [classes.ids.get(item.classId), people.links.get(item.userId)?.personId];
    if (!classId && (bundle.classes.named.has(item.classId) || plan.isElsewhere(item.classId))) return;
    if (!personId && bundle.users.named.has(item.userId)) return;
    if (!classId || !personId)
      return skipRow(
        plan,
        'enrollments',
        item,
        oneRosterProblem('bundle-row-unknown', { column: classId ? 'userSourcedId' : 'classSourcedId' }),
      );
    if (item.role !== 'student' && item.role !== 'teacher')
      return skipRow(plan, 'enrollments', item, oneRosterProblem('bundle-row-role'));
    if (people.goneIds.has(personId) || classes.goneIds.has(classId)) return;

    const link = {
      siteId,
      sourceId: item.id,
      classId,
      personId,
      enrolmentId: null,
      firstDay: item.firstDay,
      lastDay: item.lastDay,
      isTeacher: item.role === 'teacher',
    };
    readIds.add(item.id);
    seatOf(link).after.push(link);
  });

  const stored = await allLinks(context, 'sourcedEnrolments', siteId);
  await paced(stored, (link) => {
    const isGone =
      isGoneFrom(enrolments, link.sourceId) || people.goneIds.has(link.personId) || classes.goneIds.has(link.classId);
    const seat = seatOf(link);

    seat.before.push(link);
    if (!isGone && !readIds.has(link.sourceId)) seat.after.push({ ...link, isTeacher: isTeaching(link) });
  });

  // A stand-in's time ends while the class goes on. When the whole class ends, its teachers can still read it.
  const isOver = ({ lastDay }: EnrolmentLink): boolean => lastDay !== null && lastDay < plan.today;
  const goingOn = new Set(
    [...seats.values()].filter(({ after }) => !after.every(isOver)).map(({ classId }) => classId),
  );
  await paced(seats.values(), (seat) => {
    if (goingOn.has(seat.classId)) seat.after = seat.after.filter((link) => !link.isTeacher || !isOver(link));
  });

  return [...seats.values()];
}

/** Gives each of the seat's rows a stay, which it shares with any that it overlaps, and returns those stays. */
function placeRows({ classId, personId, before, after }: Seat, stays: Stay[], joinsOn: Day | null): Stay[] {
  const placed = new Map<string, Stay>();

  for (const link of after.filter(({ isTeacher }) => !isTeacher)) {
    const { lastDay } = link;
    const firstDay = link.firstDay ?? (joinsOn && (!lastDay || joinsOn <= lastDay) ? joinsOn : null);
    const ownId = before.find(({ sourceId }) => sourceId === link.sourceId)?.enrolmentId;
    const touches = (stay: Stay): boolean => overlap(stay, { firstDay, lastDay });
    const stay = [...placed.values()].find(touches) ??
      stays.find(({ id }) => id === ownId) ??
      stays.find(touches) ?? { id: newId(), classId, personId, groupId: null, firstDay, lastDay };
    const shared = placed.get(stay.id);

    link.enrolmentId = stay.id;
    placed.set(
      stay.id,
      shared
        ? {
            ...shared,
            firstDay: shared.firstDay && earliest(shared.firstDay, link.firstDay ?? shared.firstDay),
            lastDay: shared.lastDay && lastDay && latest(shared.lastDay, lastDay),
          }
        : {
            ...stay,
            firstDay: link.firstDay ?? (lastDay && stay.firstDay && lastDay < stay.firstDay ? null : stay.firstDay),
            lastDay,
          },
    );
  }

  return [...placed.values()];
}

function changeOf(
  plan: Plan,
  seat: Seat,
  stays: Stay[],
  { joinsOn, isClassGone }: { joinsOn: Day | null; isClassGone: boolean },
): SeatChange {
  const { classId, personId, before, after } = seat;
  const placed = placeRows(seat, stays, joinsOn);
  const isLeft = ({ id, lastDay }: Stay): boolean =>
    before.some(({ enrolmentId }) => enrolmentId === id) &&
    !placed.some((one) => one.id === id) &&
    (!lastDay || lastDay > plan.today);
  const left = stays.filter(isLeft);
  const isUnbegun = ({ firstDay }: Stay): boolean => firstDay !== null && firstDay > plan.today;
  const [taught, teaches] = [before.some(isTeaching), after.some(({ isTeacher }) => isTeacher)];
  const stopsTeaching = taught && !teaches && !isClassGone;

  addCount(
    plan,
    'enrolled',
    placed.filter(({ id }) => !stays.some((one) => one.id === id)).length + Number(teaches && !taught),
  );
  addCount(
    plan,
    'changed',
    placed.filter(({ id, firstDay, lastDay }) =>
      stays.some((one) => one.id === id && (one.firstDay !== firstDay || one.lastDay !== lastDay)),
    ).length,
  );
  addCount(plan, 'ended', left.length + Number(stopsTeaching));
  if ((left.length > 0 && placed.length === 0) || stopsTeaching) plan.leaving.add(personId);

  return {
    classId,
    personId,
    links: after.map(({ isTeacher: _, ...link }) => link),
    droppedIds: before
      .filter((old) => !after.some(({ sourceId }) => sourceId === old.sourceId))
      .map(({ sourceId }) => sourceId),
    stays: [...placed, ...left.filter((stay) => !isUnbegun(stay)).map((stay) => ({ ...stay, lastDay: plan.today }))],
    unbegunIds: left.filter(isUnbegun).map(({ id }) => id),
    teaches: teaches || (stopsTeaching ? false : undefined),
  };
}

/** Only what the source has changed is touched, so what a teacher did by hand stands until then. */
export async function planEnrolments(
  context: Context,
  plan: Plan,
  classes: PlannedClasses,
  people: PlannedPeople,
): Promise<void> {
  const changed = new Map<string, Seat[]>();
  await paced(await seatsOf(context, plan, classes, people), (seat) => {
    if (!isUnchanged(seat)) (changed.get(seat.classId) ?? changed.set(seat.classId, []).get(seat.classId))?.push(seat);
  });

  const changes: SeatChange[] = [];
  for (const [classId, seats] of changed) {
    const stays = await context.db
      .selectFrom('enrolments')
      .selectAll()
      .where((row) => row.and({ classId, groupId: null }))
      .execute();
    const staysOf = groupBy(stays, ({ personId }) => personId);
    // As with any class list, those of the first have no start date.
    const setting = { joinsOn: stays.length > 0 ? plan.today : null, isClassGone: classes.goneIds.has(classId) };

    for (const seat of seats) changes.push(changeOf(plan, seat, staysOf.get(seat.personId) ?? [], setting));
    await rest();
  }

  addSteps(plan, changes, (context, batch) => writeSeats(context, plan.actor.site.id, batch));
}
