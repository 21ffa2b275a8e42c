import type { Actor } from '#core/actor';
import { isExpected } from '#features/classes/domain';
import { type ClassRow, groupsOf, membersOf } from '#features/classes/server';
import { listTerms, todayAt } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { sheetDownload } from '#platform/server/documents';
import type { Content } from '#platform/server/routes';
import type { ExportOptions } from '../domain';
import { buildReport, classByCode, reportSessions } from './class-report';
import { BLANK_COLUMNS, blankSheet, reportSheet, type SheetSetting } from './sheets';
import { EXPORT_WORDS } from './wording';

type SheetOptions = Pick<ExportOptions, 'groupId' | 'language'>;

async function settingFor(context: Context, actor: Actor, row: ClassRow, options: SheetOptions): Promise<SheetSetting> {
  const groups = await groupsOf(context, row.id);
  const group = groups.find(({ id }) => id === options.groupId);

  return {
    language: options.language ?? 'en',
    title: row.name === row.code ? row.code : `${row.name} (${row.code})`,
    place: group ? `${actor.site.name} · ${group.name}` : actor.site.name,
    groups,
  };
}

export async function exportReport(
  context: Context,
  actor: Actor,
  code: string,
  options: ExportOptions,
): Promise<Content> {
  const row = await classByCode(context, actor, code, 'manage');
  const setting = await settingFor(context, actor, row, options);
  const report = await buildReport(context, actor, row, options);

  const sheet = reportSheet(report, options.by ?? 'session', await listTerms(context, actor), setting);
  return sheetDownload(sheet, options.format, setting.language, `${row.code} ${todayAt(context, actor)}`);
}

export async function exportBlankSheet(
  context: Context,
  actor: Actor,
  code: string,
  options: SheetOptions,
): Promise<Content> {
  const row = await classByCode(context, actor, code, 'manage');
  const setting = await settingFor(context, actor, row, options);

  const today = todayAt(context, actor);
  const coming = await reportSessions(context, actor, row, { from: today, groupId: options.groupId });
  const sessions = coming.filter((session) => !session.held).slice(0, BLANK_COLUMNS);

  const days = [today, ...sessions.map((session) => session.day)];
  const people = (await membersOf(context, row.id)).filter((member) =>
    days.some((day) => isExpected(member, { day, groupId: options.groupId ?? null })),
  );

  return sheetDownload(
    blankSheet(people, sessions, setting),
    'pdf',
    setting.language,
    `${row.code} ${EXPORT_WORDS[setting.language].sheet}`,
  );
}
