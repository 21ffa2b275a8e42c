import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { unique } from '#core/collections';
import { matchesSearch } from '#core/text';
import { instantAt } from '#core/wall-clock';
import { actorNames } from '#features/accounts/server';
import { peopleMatching } from '#features/people/server';
import { todayAt } from '#features/sites/server';
import type { AuditLine } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import { inBatches } from '#platform/server/database';
import { sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import {
  ACTIONS,
  type AuditExport,
  type AuditFilter,
  auditProblem,
  describeAction,
  describeActor,
  type Line,
  WORDS,
} from '../domain';
import { followLedger } from './follow-ledger';

const PER_PAGE = 50;
const EXPORT_LIMIT = 100_000;
const NAMED_LIMIT = 5000;

/** A list for `in`, which must not be empty. */
const orNone = (values: string[]): string[] => (values.length > 0 ? values : ['']);

function kiosksAt({ db }: Context, { site }: Actor): Promise<{ id: string; name: string }[]> {
  return db.selectFrom('kiosks').select(['id', 'name']).where('siteId', '=', site.id).execute();
}

async function idsNamed(context: Context, actor: Actor, search: string): Promise<string[]> {
  const { db } = context;
  const people = await peopleMatching(context, actor, search).clearSelect().select('id').limit(NAMED_LIMIT).execute();
  const classes = await db
    .selectFrom('classes')
    .select(['id', 'name', 'code'])
    .where('siteId', '=', actor.site.id)
    .execute();
  const tokens = await db.selectFrom('tokens').select(['id', 'name']).where('siteId', '=', actor.site.id).execute();

  const kiosks = await kiosksAt(context, actor);
  const others = [...classes.map(({ id, name, code }) => ({ id, name: `${name} ${code}` })), ...tokens, ...kiosks];

  return [...people, ...others.filter(({ name }) => matchesSearch(name, search)).slice(0, NAMED_LIMIT)].map(
    ({ id }) => id,
  );
}

async function withNames(context: Context, actor: Actor, rows: AuditLine[]): Promise<Line[]> {
  const ids = unique(rows.flatMap(({ actorId, subjectId }) => [actorId ?? '', subjectId ?? '']));

  // A refused call may name an id of another site, whose name is not this one's to see.
  const names = await actorNames(context, ids, actor.site.id);
  const classes = await inBatches(ids, (batch) =>
    context.db
      .selectFrom('classes')
      .select(['id', 'name'])
      .where('id', 'in', batch)
      .where('siteId', '=', actor.site.id)
      .execute(),
  );
  for (const { id, name } of [...classes, ...(await kiosksAt(context, actor))]) names.set(id, name);

  return rows.map((row) => ({
    ...row,
    actorName: names.get(row.actorId ?? '') ?? '',
    subjectName: names.get(row.subjectId ?? '') ?? '',
  }));
}

async function findLines(
  context: Context,
  actor: Actor,
  filter: AuditFilter & { before?: number },
  limit: number,
): Promise<AuditLine[]> {
  const { search, kind, refused, from, to, before } = filter;
  const { id: siteId, zone } = actor.site;
  const actions = Object.entries(ACTIONS);

  requireRole(actor, ADMINISTRATORS);
  await followLedger(context, siteId);

  let query = context.db.selectFrom('auditLines').selectAll().where('siteId', '=', siteId);

  if (kind)
    query = query.where(
      'action',
      'in',
      actions.flatMap(([name, action]) => (action[0] === kind ? name : [])),
    );
  if (refused) query = query.where('refusal', 'is not', null);
  if (from) query = query.where('at', '>=', instantAt(from, '00:00', zone));
  if (to) query = query.where('at', '<', instantAt(to, '00:00', zone));
  if (before !== undefined) query = query.where('position', '<', before);

  if (search) {
    const ids = orNone(await idsNamed(context, actor, search));
    const named = orNone(actions.flatMap(([name, [, en, es]]) => (matchesSearch(`${en} ${es}`, search) ? name : [])));

    query = query.where(({ eb, or }) =>
      or([eb('actorId', 'in', ids), eb('subjectId', 'in', ids), eb('action', 'in', named)]),
    );
  }

  return query.orderBy('position', 'desc').limit(limit).execute();
}

export async function searchAuditLog(
  context: Context,
  actor: Actor,
  filter: AuditFilter & { before?: number },
): Promise<{ lines: Line[]; hasMore: boolean }> {
  const rows = await findLines(context, actor, filter, PER_PAGE + 1);

  return { lines: await withNames(context, actor, rows.slice(0, PER_PAGE)), hasMore: rows.length > PER_PAGE };
}

export async function exportAuditLog(context: Context, actor: Actor, options: AuditExport): Promise<Content> {
  const { format, language = 'en' } = options;
  const { title, headings } = WORDS[language];

  const found = await findLines(context, actor, options, EXPORT_LIMIT + 1);
  if (found.length > EXPORT_LIMIT) throw auditProblem('too-many-lines', { limit: EXPORT_LIMIT });

  const rows = (await withNames(context, actor, found.reverse())).map((line) => [
    ...[line.position, line.at, describeActor(line, language), describeAction(line.action, language), line.subjectName],
    ...[line.refusal, line.detail, line.action, line.actorKind, line.actorId, line.subjectId, line.hash],
  ]);

  const sheet = { title, columns: headings.map((heading) => ({ heading })), rows };
  return sheetDownload(sheet, format, language, `${title} ${todayAt(context, actor)}`);
}
