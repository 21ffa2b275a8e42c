import { type Actor, hasRole, REGISTRARS, requireRole } from '#core/actor';
import { type Context, newId } from '#platform/server/context';
import { bit } from '#platform/server/database';
import { type DocumentType, paperworkProblem, type TypeDetails } from '../domain';

export async function listTypes({ db }: Context, actor: Actor): Promise<DocumentType[]> {
  const rows = await db
    .selectFrom('documentTypes')
    .selectAll()
    .where('siteId', '=', actor.site.id)
    .orderBy('name')
    .execute();

  return rows
    .map((row) => ({ ...row, fee: Number(row.fee), isOffered: row.isOffered === 1 }))
    .filter(({ isOffered }) => isOffered || hasRole(actor, REGISTRARS));
}

export async function saveType(
  context: Context,
  actor: Actor,
  details: TypeDetails,
  knownId?: string,
): Promise<{ id: string }> {
  requireRole(actor, REGISTRARS);
  if (knownId && !(await listTypes(context, actor)).some(({ id }) => id === knownId))
    throw paperworkProblem('document-type-not-found');

  const [id, columns] = [knownId ?? newId(), { ...details, isOffered: bit(details.isOffered) }];

  await context.db
    .insertInto('documentTypes')
    .values({ id, siteId: actor.site.id, ...columns })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
    .execute();

  return { id };
}
