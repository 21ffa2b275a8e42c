import type { Actor } from '#core/actor';
import { managedClassIds, selectClasses, taughtPeople } from '#features/classes/server';
import { visiblePerson } from '#features/people/server';
import type { Context } from '#platform/server/context';
import type { PersonReport } from '../domain';
import { buildReport } from './class-report';

/** People see all their own classes. A teacher sees a student only in the classes that they teach. */
export async function personReport(context: Context, actor: Actor, personId: string): Promise<PersonReport> {
  await visiblePerson(context, actor, personId, taughtPeople);

  const rows = await selectClasses(context, actor, personId === actor.id ? 'view' : 'manage')
    .where('id', 'in', context.db.selectFrom('enrolments').select('classId').where('personId', '=', personId))
    .orderBy('codeKey')
    .execute();
  const managed = await managedClassIds(
    context,
    actor,
    rows.map((row) => row.id),
  );

  const classes: PersonReport['classes'] = [];
  for (const row of rows) {
    const report = await buildReport(context, actor, row, { personId });
    const [attendance] = report.people;
    if (!attendance) continue;

    const { statuses, percent, hours, makeUps, outlook } = attendance;

    classes.push({
      ...report.class,
      canManage: managed.has(row.id),
      points: report.points,
      sessions: report.sessions.filter((_, index) => statuses[index]),
      statuses: statuses.filter(Boolean),
      percent,
      hours,
      makeUps,
      outlook,
    });
  }

  return { classes };
}
