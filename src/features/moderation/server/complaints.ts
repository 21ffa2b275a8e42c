import { type Actor, ADMINISTRATORS, requirePerson, requireRole } from '#core/actor';
import { Problem } from '#core/problem';
import { actorNames } from '#features/accounts/server';
import { evidenceOf, keepAsEvidence, releaseEvidence } from '#features/files/server';
import { inEachLanguage, notify, notifyAdministrators } from '#features/notifications/server';
import { type AttemptLimit, spendAttempt } from '#platform/server/attempts';
import { type Context, newId, transaction } from '#platform/server/context';
import { firstPage } from '#platform/server/database';
import { type Complaint, type ComplaintKind, type Grievance, moderationProblem, type Outcome } from '../domain';

/** What a feature supplies so that its things can be reported. */
export interface Reportable {
  /** Refuses what the actor can't see. */
  describe(context: Context, actor: Actor, id: string): Promise<{ authorId: string | null; excerpt: string }>;
  remove(context: Context, administrator: Actor, id: string): Promise<void>;
}

export type Reportables = Record<ComplaintKind, Reportable>;

const COMPLAINTS: AttemptLimit = { name: 'complaint', attempts: 20, minutes: 60 };

const NEWS = {
  en: {
    waits: 'Something was reported',
    removed: 'What you reported has been removed',
    kept: 'What you reported was looked at, and stays',
    yours: 'An administrator removed something of yours',
  },
  es: {
    waits: 'Hay una denuncia nueva',
    removed: 'Lo que denunciaste se ha retirado',
    kept: 'Lo que denunciaste se ha revisado, y se mantiene',
    yours: 'La administración ha retirado algo tuyo',
  },
};

function news(name: keyof typeof NEWS.en, body = ''): Parameters<typeof notify>[3] {
  return { wording: inEachLanguage((language) => ({ title: NEWS[language][name], body })) };
}

/** The reporters of something that waits for a decision. */
async function reportersOf({ db }: Context, subjectId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('complaints')
    .select('personId')
    .where('subjectId', '=', subjectId)
    .where('outcome', 'is', null)
    .execute();

  return rows.map(({ personId }) => personId);
}

export function complain(
  context: Context,
  actor: Actor,
  grievance: Grievance,
  { describe }: Reportable,
): Promise<void> {
  requirePerson(actor);

  return transaction(context, async (context) => {
    const subject = await describe(context, actor, grievance.subjectId);
    const reporters = await reportersOf(context, grievance.subjectId);

    if (reporters.includes(actor.id)) return;
    if (!(await spendAttempt(context, COMPLAINTS, actor.id)))
      throw moderationProblem('too-many-complaints', { limit: COMPLAINTS.attempts });

    await context.db
      .insertInto('complaints')
      .values({
        ...grievance,
        ...subject,
        id: newId(),
        siteId: actor.site.id,
        personId: actor.id,
        createdAt: context.now(),
      })
      .execute();
    await keepAsEvidence(context, grievance.subjectId);
    if (reporters.length === 0)
      await notifyAdministrators(context, actor.site.id, { ...news('waits'), link: '/moderation' });
  });
}

export async function listComplaints(
  context: Context,
  actor: Actor,
  { decided, before }: { decided?: boolean; before?: string },
): Promise<{ items: Complaint[]; hasMore: boolean }> {
  requireRole(actor, ADMINISTRATORS);

  const { rows, hasMore } = await firstPage(
    context.db
      .selectFrom('complaints')
      .selectAll()
      .where('siteId', '=', actor.site.id)
      .where('outcome', decided ? 'is not' : 'is', null)
      .$if(!!before, (query) => query.where('id', '<', before ?? ''))
      .orderBy('id', 'desc'),
  );
  const names = await actorNames(
    context,
    rows.flatMap(({ personId, authorId }) => [personId, authorId ?? '']),
  );
  const files = await evidenceOf(
    context,
    rows.map(({ subjectId }) => subjectId),
  );

  const items = rows.map((row) => ({
    ...row,
    reporter: names.get(row.personId) ?? '',
    author: names.get(row.authorId ?? '') ?? '',
    files: files.filter(({ holderId }) => holderId === row.subjectId),
  }));

  return { items, hasMore };
}

export function decideComplaint(
  context: Context,
  actor: Actor,
  id: string,
  outcome: Outcome,
  reportables: Reportables,
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);

  return transaction(context, async (context) => {
    const { db } = context;
    const row = await db.selectFrom('complaints').selectAll().where('id', '=', id).executeTakeFirst();
    if (row?.siteId !== actor.site.id) throw moderationProblem('complaint-not-found');
    if (row.outcome) throw moderationProblem('complaint-decided');

    if (outcome === 'removed') {
      // Its author may have been quicker.
      await reportables[row.kind].remove(context, actor, row.subjectId).catch((error) => {
        if (!(error instanceof Problem && error.code.endsWith('-not-found'))) throw error;
      });
      if (row.authorId)
        await notify(context, 'reply', [row.authorId], news('yours', [...row.excerpt].slice(0, 80).join('')));
    }

    await releaseEvidence(context, row.subjectId);
    await notify(context, 'reply', await reportersOf(context, row.subjectId), news(outcome));
    await db
      .updateTable('complaints')
      .set({ outcome })
      .where('subjectId', '=', row.subjectId)
      .where('outcome', 'is', null)
      .execute();
  });
}
