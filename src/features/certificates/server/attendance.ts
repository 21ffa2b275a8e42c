import type { Actor } from '#core/actor';
import type { Language } from '#core/languages';
import { dayAt } from '#core/time';
import { type EventRow, requireEvent } from '#features/events/server';
import { type Context, transaction } from '#platform/server/context';
import { bit } from '#platform/server/database';
import type { Content } from '#platform/server/routes';
import { type Certificate, certificateProblem } from '../domain';
import { issueCertificates, printCertificates } from './certificates';

/** For one participant, or for all who have a name or an alias. */
export function certifyAttendance(
  context: Context,
  site: Actor['site'],
  event: EventRow,
  participantId?: string,
): Promise<Certificate[]> {
  if (!event.givesCertificates) throw certificateProblem('certificates-off');

  return transaction(context, async (context) => {
    const rows = await context.db
      .selectFrom('sittings')
      .innerJoin('admissions', 'admissions.sessionId', 'sittings.sessionId')
      .innerJoin('participants', 'participants.id', 'participantId')
      .leftJoin('passes', 'passes.id', 'participants.id')
      .select(({ fn }) => [
        'participantId',
        'name',
        'alias',
        fn.countAll().as('visits'),
        fn.min('at').as('first'),
        fn.max('at').as('last'),
      ])
      .where((row) => row.and({ eventId: event.id, counts: 1, ...(participantId && { participantId }) }))
      .groupBy(['participantId', 'name', 'alias'])
      .execute();
    if (rows.length === 0) throw certificateProblem('certificate-unearned');

    const wanted = rows
      .map(({ participantId, name, alias, visits, first, last }) => ({
        ...{ participantId, eventId: event.id, campaignId: null, issuer: site.name, subject: event.name, points: 0 },
        ...{ holder: alias ?? name ?? '', isAlias: bit(alias !== null), visits: Number(visits) },
        ...{ firstDay: dayAt(first, site.zone), lastDay: dayAt(last, site.zone) },
      }))
      .filter(({ holder }) => holder)
      .sort((a, b) => a.holder.localeCompare(b.holder));
    if (wanted.length === 0) throw certificateProblem('certificates-nameless');

    return issueCertificates(context, wanted);
  });
}

export async function printForEvent(
  context: Context,
  actor: Actor,
  eventId: string,
  { language, participantId }: { language: Language; participantId?: string },
  origin: string,
): Promise<Content> {
  const event = await requireEvent(context, actor, eventId, 'manage');

  return printCertificates(await certifyAttendance(context, actor.site, event, participantId), language, origin);
}
