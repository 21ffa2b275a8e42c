import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { groupBy } from '#core/collections';
import { mailTo, notify } from '#features/notifications/server';
import { type Context, newId, transaction } from '#platform/server/context';
import { firstPage, inBatches, type Tables } from '#platform/server/database';
import { type EnquiryPage, supportProblem } from '../domain';

interface Filter {
  /** The actor's own, open or closed, in place of the administrators' inbox. */
  own?: boolean;
  closed?: boolean;
  before?: string;
}

export async function listEnquiries(
  { db }: Context,
  actor: Actor,
  { own, closed, before }: Filter,
): Promise<EnquiryPage> {
  if (!own) requireRole(actor, ADMINISTRATORS);

  let query = db
    .selectFrom('enquiries')
    .leftJoin('people', 'people.id', 'personId')
    .selectAll('enquiries')
    .select('people.name as personName')
    .where('enquiries.siteId', '=', actor.site.id);

  query = own ? query.where('personId', '=', actor.id) : query.where('closedAt', closed ? 'is not' : 'is', null);
  if (before) query = query.where('enquiries.id', '<', before);

  const { rows, hasMore } = await firstPage(query.orderBy('enquiries.id', 'desc'));
  const answers = await inBatches(
    rows.map(({ id }) => id),
    (ids) => db.selectFrom('answers').selectAll().where('enquiryId', 'in', ids).orderBy('id').execute(),
  );
  const answersTo = groupBy(answers, ({ enquiryId }) => enquiryId);

  return {
    enquiries: rows.map((row) => ({
      ...row,
      name: row.personName ?? row.name ?? '',
      answers: answersTo.get(row.id) ?? [],
    })),
    hasMore,
  };
}

export async function setClosed(
  { db, now }: Context,
  actor: Actor,
  id: string,
  closed: boolean,
): Promise<Tables['enquiries']> {
  requireRole(actor, ADMINISTRATORS);

  const enquiry = await db
    .updateTable('enquiries')
    .set({ closedAt: closed ? now() : null })
    .where('id', '=', id)
    .where('siteId', '=', actor.site.id)
    .returningAll()
    .executeTakeFirst();
  if (!enquiry) throw supportProblem('enquiry-not-found');

  return enquiry;
}

export function answer(context: Context, actor: Actor, id: string, text: string, hasMail: boolean): Promise<void> {
  const wording = {
    en: { title: 'Your message was answered', body: text },
    es: { title: 'Han respondido a tu mensaje', body: text },
  };

  return transaction(context, async (context) => {
    const { siteId, personId, email, language } = await setClosed(context, actor, id, true);
    await context.db
      .insertInto('answers')
      .values({ id: newId(), enquiryId: id, text, createdAt: context.now() })
      .execute();

    if (personId) return notify(context, 'reply', [personId], { wording, link: '/account/help', aboutId: id });
    if (!hasMail || !email) throw supportProblem('cannot-answer', { email: email ?? '' });

    await mailTo(context, { siteId, email, language: language ?? 'en' }, { wording, aboutId: id });
  });
}
