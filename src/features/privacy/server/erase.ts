import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { confirmGraveStep } from '#features/accounts/server';
import { partIdsOf } from '#features/files/server';
import { personAtSite, requireRemovable } from '#features/people/server';
import { changeSite, todayAt } from '#features/sites/server';
import { type AuditEvent, audit, by } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import { emptyJournal } from '#platform/server/database';
import { anyTable, personalTables, rowsAbout, subjectOf } from './subject';

/** Inside a transaction. It can be repeated, and then removes what has arrived since. */
export async function removeData(context: Context, actor: Actor, personId: string): Promise<void> {
  const db = anyTable(context);
  const found = await subjectOf(context, actor, personId);
  const subject = found.sharesAccount ? { ...found, accountId: '' } : found;
  const holdings = await personalTables(context);
  const fileIds: string[] = [];

  // These find their rows by way of others, which must still be there.
  for (const { table, alsoErased } of holdings) {
    if (alsoErased)
      await db
        .deleteFrom(table)
        .where((eb) => alsoErased(eb, subject))
        .execute();
  }

  for (const holding of holdings.reverse()) {
    const { table, rows, fileOf, uploadOf, erasure } = holding;

    if (fileOf) fileIds.push(...(await rowsAbout(context, holding, subject)).flatMap((row) => fileOf(row) ?? []));

    if (uploadOf) fileIds.push(...(await rowsAbout(context, holding, subject)).map(uploadOf).flatMap(partIdsOf));

    if (erasure === 'delete')
      await db
        .deleteFrom(table)
        .where((eb) => rows(eb, subject))
        .execute();
    else if (erasure !== 'stays')
      await db
        .updateTable(table)
        .set(erasure)
        .where((eb) => rows(eb, subject))
        .execute();
  }

  // Before the commit: were that to fail, a picture would be missing rather than be left where nothing finds it.
  for (const id of fileIds) await context.files.remove(id);
}

export function erase(
  context: Context,
  actor: Actor,
  personId: string,
  author: Pick<AuditEvent, 'siteId' | 'actorKind' | 'actorId'>,
): Promise<void> {
  return changeSite(context, actor, async (context) => {
    await requireRemovable(context, actor, personId);
    await removeData(context, actor, personId);

    await context.db
      .updateTable('people')
      .set(({ fn, val }) => ({
        erasedAt: context.now(),
        archivedOn: fn.coalesce('archivedOn', val(todayAt(context, actor))),
      }))
      .where('id', '=', personId)
      .execute();
    await audit(context, [{ ...author, action: 'POST /people/:id/erase', subjectId: personId }]);
  });
}

export async function erasePerson(context: Context, actor: Actor, personId: string, password?: string): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await personAtSite(context, actor, personId);
  await confirmGraveStep(context, actor, password);

  await erase(context, actor, personId, by(actor));
  await emptyJournal(context.db);
}
