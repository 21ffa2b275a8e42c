import { type Actor, requireRole, SUPERVISORS } from '#core/actor';
import { byId, compareText, groupBy } from '#core/collections';
import type { Instant } from '#core/time';
import { todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import type { Board } from '../domain';
import { type SiteSession, sessionsBetween, withTeachers } from './site-sessions';

function stateOf({ roll, held, startsAt }: SiteSession, now: Instant): Board['sessions'][number]['state'] {
  if (roll === 'open') return 'open';
  if (held) return 'taken';

  return startsAt <= now ? 'missing' : 'coming';
}

export async function readBoard(context: Context, actor: Actor): Promise<Board> {
  requireRole(actor, SUPERVISORS);
  const today = todayAt(context, actor);
  const sessions = await withTeachers(context, await sessionsBetween(context, actor, today, today));
  const sessionById = byId(sessions);

  const away = await inBatches(
    sessions.filter(({ held }) => held).map(({ id }) => id),
    (ids) =>
      context.db
        .selectFrom('statuses')
        .innerJoin('people', 'people.id', 'personId')
        .innerJoin('sessions', 'sessions.id', 'sessionId')
        .leftJoin('homeGroupClasses', 'homeGroupClasses.classId', 'sessions.classId')
        .leftJoin('homeGroups', 'homeGroups.id', 'homeGroupId')
        .select(['sessionId', 'personId', 'status', 'people.name', 'sortKey', 'homeGroups.name as homeGroup'])
        .where('sessionId', 'in', ids)
        .where('status', 'in', ['absent', 'excused', 'exempt'])
        .execute(),
  );
  const startOf = (id: string): Instant => sessionById.get(id)?.startsAt ?? '';
  away.sort((a, b) => compareText(a.sortKey, b.sortKey) || compareText(startOf(a.sessionId), startOf(b.sessionId)));
  const absentIn = groupBy(
    away.filter(({ status }) => status === 'absent'),
    ({ sessionId }) => sessionId,
  );

  return {
    sessions: sessions.map((session) => ({
      ...session,
      state: stateOf(session, context.now()),
      absent: absentIn.get(session.id)?.length ?? 0,
    })),
    absentees: [...groupBy(away, ({ personId }) => personId)].map(([id, rows]) => ({
      id,
      name: rows[0]?.name ?? '',
      homeGroup: rows.find(({ homeGroup }) => homeGroup)?.homeGroup ?? null,
      missed: rows.map(({ sessionId, status }) => ({ sessionId, isJustified: status !== 'absent' })),
    })),
  };
}
