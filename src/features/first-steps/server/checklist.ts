import type { SelectQueryBuilder } from 'kysely';
import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { settingsAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Checklist, type StepName, stepsFor } from '../domain';

type Evidence = SelectQueryBuilder<Tables, never, unknown>;

/** A step is done once its query finds a row, so work done by an import or a colleague counts too. */
function evidenceAt({ db }: Context, { id, site }: Actor): Record<StepName, Evidence> {
  const classes = db.selectFrom('classes').select('id').where('siteId', '=', site.id);
  const sessions = db.selectFrom('sessions').select('id').where('classId', 'in', classes);
  const others = db.selectFrom('people').select('id').where('siteId', '=', site.id).where('id', '!=', id);
  const events = db.selectFrom('events').select('id').where('siteId', '=', site.id);

  return {
    year: db.selectFrom('schoolYears').select('id').where('siteId', '=', site.id),
    term: db.selectFrom('terms').select('id').where('siteId', '=', site.id),
    staff: db
      .selectFrom('roles')
      .select('role')
      .where('personId', 'in', others)
      .where('role', 'not in', ['student', 'guardian']),
    timetable: sessions.where('period', 'is not', null),
    class: classes,
    students: db.selectFrom('enrolments').select('personId').where('classId', 'in', classes),
    pupils: db.selectFrom('homeGroupMembers').select('id').where('personId', 'in', others),
    roll: sessions.where('held', '=', 1),
    sessions: sessions.where('unplanned', '=', 0),
    invitations: others.where(({ eb, or, selectFrom }) =>
      or([
        eb('id', 'in', selectFrom('invitations').select('personId')),
        eb('id', 'in', selectFrom('accountPeople').select('personId')),
      ]),
    ),
    event: events,
    admission: db
      .selectFrom('admissions')
      .innerJoin('participants', 'participants.id', 'participantId')
      .select('admissions.id')
      .where('siteId', '=', site.id),
  };
}

export async function readChecklist(context: Context, actor: Actor): Promise<Checklist> {
  requireRole(actor, ADMINISTRATORS);

  const { purpose, areasOff } = await settingsAt(context, actor.site.id);
  const evidence = evidenceAt(context, actor);
  const steps: Checklist['steps'] = [];

  for (const name of stepsFor(purpose, areasOff))
    steps.push({ name, isDone: (await evidence[name].limit(1).execute()).length > 0 });

  const oneClass = await context.db
    .selectFrom('classes')
    .select('id')
    .where('siteId', '=', actor.site.id)
    .where('archivedAt', 'is', null)
    .orderBy('id')
    .limit(1)
    .executeTakeFirst();

  return { steps, classId: oneClass?.id ?? null };
}
