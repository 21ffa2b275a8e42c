import type { Actor } from '#core/actor';
import { groupBy } from '#core/collections';
import { daysAfter } from '#core/time';
import { isStaying } from '#features/classes/domain';
import { membersOf, teacherIdsOf } from '#features/classes/server';
import { notify, rewordUnsent, type Wording, withdrawUnsent } from '#features/notifications/server';
import { guardiansOf, holdersOf } from '#features/people/server';
import type { ClassReport } from '#features/reports/domain';
import { todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type Sign, signsOf, type WarningRules } from '../domain';
import { warningWording } from './wording';

/** A percentage that hovers around its limit is one warning, not one a week. */
const SAME_WARNING_DAYS = 30;

type Warning = Tables['warnings'];

/** Warnings that were raised together share a message. While that waits, it keeps to those that still hold. */
async function endWarnings(
  context: Context,
  known: readonly Warning[],
  signs: readonly Sign[],
  word: (signs: readonly Sign[]) => Wording,
): Promise<void> {
  for (const { id, raisedAt } of known.filter(
    ({ kind, endedAt }) => !endedAt && !signs.some((sign) => sign.kind === kind),
  )) {
    await context.db.updateTable('warnings').set({ endedAt: context.now() }).where('id', '=', id).execute();

    const together = known.filter((one) => one.raisedAt === raisedAt);
    const holding = signs.filter(({ kind }) => together.some((one) => one.kind === kind));
    for (const one of together)
      await (holding.length > 0 ? rewordUnsent(context, one.id, word(holding)) : withdrawUnsent(context, one.id));
  }
}

/** Returns the signs that are news, each with the id of its warning. */
async function recordSigns(
  context: Context,
  about: Pick<Warning, 'personId' | 'classId'>,
  known: readonly Warning[],
  signs: readonly Sign[],
): Promise<(Sign & { id: string })[]> {
  const { db, now } = context;

  const raisedAt = now();
  const news = [];
  for (const sign of signs) {
    const { kind, figure } = sign;
    // A run of absences is a new one if it began after the last was told of.
    const same = known.find(
      (one) =>
        one.kind === kind && (!one.endedAt || kind !== 'in-a-row' || (sign.sessions[0]?.startsAt ?? '') < one.raisedAt),
    );
    const id = same?.id ?? newId();

    if (same) await db.updateTable('warnings').set({ figure, endedAt: null }).where('id', '=', id).execute();
    else
      await db
        .insertInto('warnings')
        .values({ id, ...about, kind, figure, raisedAt })
        .execute();
    if (!same) news.push({ ...sign, id });
  }

  return news;
}

export async function updateWarnings(
  context: Context,
  operator: Actor,
  report: ClassReport,
  rules: WarningRules,
): Promise<void> {
  const { id: classId, name: className } = report.class;
  const today = todayAt(context, operator);
  const staying = new Set(
    (await membersOf(context, classId)).filter((member) => isStaying(member, today)).map(({ id }) => id),
  );
  const staff = [
    ...(await teacherIdsOf(context, classId)),
    ...(await holdersOf(context, operator.site.id, 'supervisor')),
  ];

  const recent = await context.db
    .selectFrom('warnings')
    .selectAll()
    .where('classId', '=', classId)
    .where(({ eb, or }) =>
      or([eb('endedAt', 'is', null), eb('endedAt', '>', daysAfter(context.now(), -SAME_WARNING_DAYS))]),
    )
    .orderBy('id', 'desc')
    .execute();
  const known = groupBy(recent, ({ personId }) => personId);

  for (const person of report.people) {
    const signs = staying.has(person.id) ? signsOf(report, person, rules) : [];
    const word = (some: readonly Sign[]): Wording => warningWording(person.name, className, some);
    await endWarnings(context, known.get(person.id) ?? [], signs, word);

    const news = await recordSigns(context, { personId: person.id, classId }, known.get(person.id) ?? [], signs);
    if (!news[0]) continue;

    await notify(context, 'warning', [person.id, ...(await guardiansOf(context, person.id)), ...staff], {
      wording: word(news),
      link: `/students/${person.id}`,
      aboutId: news[0].id,
    });
  }
}
