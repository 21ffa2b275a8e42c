import type { SelectQueryBuilder } from 'kysely';
import { type Actor, requireRole, SCHOLARS, STAFF } from '#core/actor';
import { addDays, type Day } from '#core/time';
import { teachersOf } from '#features/classes/server';
import { isOnFreeDay, takesPlace } from '#features/sessions/domain';
import { freeDaysSince } from '#features/sessions/server';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import type { Choices, Slot, Subject } from '../domain';

type Sessions = SelectQueryBuilder<Tables, 'sessions' | 'classes', object>;

export function selectSessions({ db }: Context, siteId: string, firstDay: Day, lastDay: Day): Sessions {
  return db
    .selectFrom('sessions')
    .innerJoin('classes', 'classes.id', 'classId')
    .where('siteId', '=', siteId)
    .where('archivedAt', 'is', null)
    .where('withdrawn', '=', 0)
    .where('day', '>=', firstDay)
    .where('day', '<=', lastDay);
}

/** They say what is taught, where and by whom, and nothing of students or topics. */
export async function slotsOf(
  context: Context,
  siteId: string,
  query: Sessions,
): Promise<(Slot & { classId: string; groupId: string | null; day: Day })[]> {
  const rows = await query
    .select([
      'sessions.id',
      'classes.id as classId',
      'groupId',
      'name',
      'room',
      'day',
      'startsAt',
      'endsAt',
      'type',
      'cancelled',
      'held',
    ])
    .orderBy('startsAt')
    .execute();
  const freeDays = await freeDaysSince(context, siteId);
  const teachers = await teachersOf(context, [...new Set(rows.map(({ classId }) => classId))]);

  return rows.map((row) => ({
    ...row,
    title: row.name,
    detail: (teachers.get(row.classId) ?? []).map(({ name }) => name).join(', '),
    isExam: row.type === 'exam',
    isOff: !takesPlace({ cancelled: row.cancelled === 1, free: isOnFreeDay(row, freeDays) }, row.held === 1),
  }));
}

export function readSchedule(
  context: Context,
  actor: Actor,
  { by, key, firstDay }: Subject & { firstDay: Day },
): Promise<Slot[]> {
  requireRole(actor, SCHOLARS);

  const { db } = context;
  const week = selectSessions(context, actor.site.id, firstDay, addDays(firstDay, 6));
  const narrowed = {
    room: week.where('room', '=', key),
    teacher: week.where('classId', 'in', db.selectFrom('classTeachers').select('classId').where('personId', '=', key)),
    group: week.where(
      'classId',
      'in',
      db.selectFrom('homeGroupClasses').select('classId').where('homeGroupId', '=', key),
    ),
  };

  return slotsOf(context, actor.site.id, narrowed[by]);
}

export async function listSubjects(context: Context, actor: Actor): Promise<Choices> {
  requireRole(actor, SCHOLARS);

  const { db } = context;
  const today = todayAt(context, actor);
  const around = selectSessions(context, actor.site.id, addDays(today, -14), addDays(today, 90));
  const current = db
    .selectFrom('classes')
    .select('id')
    .where('siteId', '=', actor.site.id)
    .where('archivedAt', 'is', null);

  const rooms = await around.select('room').distinct().where('room', '!=', '').orderBy('room').execute();
  const teachers = await db
    .selectFrom('people')
    .select(['id', 'name'])
    .where('id', 'in', db.selectFrom('classTeachers').select('personId').where('classId', 'in', current))
    .where('id', 'in', db.selectFrom('roles').select('personId').where('role', 'in', STAFF))
    .orderBy('sortKey')
    .execute();
  const groups = await db
    .selectFrom('homeGroups')
    .innerJoin('studyPlans', 'studyPlans.id', 'planId')
    .select(['homeGroups.id', 'homeGroups.name', 'studyPlans.name as plan', 'level'])
    .where(
      'homeGroups.id',
      'in',
      db.selectFrom('homeGroupClasses').select('homeGroupId').where('classId', 'in', current),
    )
    .orderBy('plan')
    .orderBy('level')
    .orderBy('homeGroups.name')
    .execute();

  return {
    subjects: [
      ...groups.map(({ id, name, plan, level }) => ({
        by: 'group' as const,
        key: id,
        name,
        heading: [plan, level].filter(Boolean).join(' · '),
      })),
      ...teachers.map(({ id, name }) => ({ by: 'teacher' as const, key: id, name, heading: '' })),
      ...rooms.map(({ room }) => ({ by: 'room' as const, key: room, name: room, heading: '' })),
    ],
  };
}
