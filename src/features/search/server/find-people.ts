import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { type Actor, hasRole, isSupervisor } from '#core/actor';
import type { Area } from '#core/areas';
import { byId } from '#core/collections';
import { selectClasses } from '#features/classes/server';
import { ownPeople, peopleMatching } from '#features/people/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Matches, MOST_MATCHES } from '../domain';

type Found = Matches['people'][number];
type Reach = (builder: ExpressionBuilder<Tables, 'people'>) => Expression<SqlBool>;

/** Whom the actor reaches, and the screen on which they do. Where two reach one person, the earlier counts. */
async function reachesOf(context: Context, actor: Actor, areasOff: Area[]): Promise<[Found['opens'], Reach][]> {
  if (isSupervisor(actor)) return [['profile', (builder) => builder.lit(true)]];

  const { db } = context;
  const among =
    (ids: Expression<{ personId: string }> | string[]): Reach =>
    (builder) =>
      builder('id', 'in', ids as string[]);

  const classIds = selectClasses(context, actor, 'manage').clearSelect().select('classes.id');
  const taught = among(db.selectFrom('enrolments').select('personId').where('classId', 'in', classIds));
  const advised = among(db.selectFrom('advisees').select('personId').where('advisorId', '=', actor.id));
  const students = among(db.selectFrom('roles').select('personId').where('role', '=', 'student'));
  const children = (await ownPeople(context, actor)).filter((id) => id !== actor.id);

  const [advises, registers] = [hasRole(actor, ['advisor']), hasRole(actor, ['registrar'])];
  const isOn = (area: Area): boolean => !areasOff.includes(area);
  const reaches: ([Found['opens'], Reach] | false)[] = [
    ['profile', taught],
    children.length > 0 && ['card', among(children)],
    (advises || registers) && isOn('grades') && ['record', registers ? students : advised],
    hasRole(actor, ['finance']) && isOn('fees') && ['fees', students],
    (advises || registers) && isOn('selection') && ['selection', registers ? students : advised],
  ];

  return reaches.filter((reach) => !!reach);
}

export async function findPeople(context: Context, actor: Actor, search: string, areasOff: Area[]): Promise<Found[]> {
  const found: Found[] = [];

  for (const [opens, reach] of await reachesOf(context, actor, areasOff)) {
    const people = await peopleMatching(context, actor, search)
      .where('archivedOn', 'is', null)
      .where('erasedAt', 'is', null)
      .where(reach)
      .orderBy('sortKey')
      .limit(MOST_MATCHES)
      .execute();

    const known = byId(found);
    found.push(
      ...people.filter(({ id }) => !known.has(id)).map(({ id, name, externalId }) => ({ id, name, externalId, opens })),
    );
  }

  return found.slice(0, MOST_MATCHES);
}
