import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Table } from '#core/table';
import { everyoneAtSite, grantRoles, guardianshipsAt, insertPeople, writeDetails } from '#features/people/server';
import { changeSite } from '#features/sites/server';
import { type Context, newId, rehearse, transaction } from '#platform/server/context';
import { insertAll } from '#platform/server/database';
import { previewOf, readTable } from '#platform/server/tables';
import {
  type GuardianImport,
  type GuardianImportOptions,
  type GuardianPreview,
  planGuardians,
  readGuardians,
} from '../domain';

async function applyList(context: Context, actor: Actor, table: Table): Promise<GuardianImport> {
  const everyone = await everyoneAtSite(context, actor);
  const students = everyone.filter(({ roles, archived }) => roles.includes('student') && !archived);
  const { listed, skipped } = readGuardians(table.rows, students);
  const plan = planGuardians({ listed, everyone, links: await guardianshipsAt(context, actor.site.id), newId });

  await insertPeople(context, actor, plan.created, []);
  for (const guardian of plan.changed) await writeDetails(context, guardian.id, guardian);
  await grantRoles(context, plan.guardianIds, ['guardian']);
  await insertAll(context.db, 'guardianships', plan.links);

  return {
    guardians: plan.rows,
    added: plan.links.length,
    updated: plan.changed.length,
    skipped: [...skipped, ...plan.skipped].sort((a, b) => a.row - b.row),
  };
}

function importTable(context: Context, actor: Actor, table: Table, dryRun?: boolean): Promise<GuardianImport> {
  return (dryRun ? rehearse : transaction)(context, (context) =>
    changeSite(context, actor, (context) => applyList(context, actor, table)),
  );
}

export async function importGuardians(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: GuardianImportOptions,
): Promise<GuardianImport> {
  requireRole(actor, ADMINISTRATORS);

  return importTable(context, actor, await readTable(file, options), options.dryRun);
}

export async function previewGuardians(
  context: Context,
  actor: Actor,
  file: Uint8Array,
  options: GuardianImportOptions,
): Promise<GuardianPreview> {
  requireRole(actor, ADMINISTRATORS);
  const table = await readTable(file, options);

  return previewOf(table, importTable(context, actor, table, true));
}
