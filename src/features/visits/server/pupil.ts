import type { Language } from '#core/languages';
import { dayAt } from '#core/time';
import { certificateProblem } from '#features/certificates/domain';
import { certifyAttendance, issueCertificates, printCertificates } from '#features/certificates/server';
import { eventProblem } from '#features/events/domain';
import { comingEvents, type EventRow } from '#features/events/server';
import type { Campaign } from '#features/programmes/domain';
import { campaignsOf, type HeldPass, passByCode } from '#features/programmes/server';
import { publicSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { insertMissing, upsert } from '#platform/server/database';
import type { Content } from '#platform/server/routes';
import { currentCampaign, earnsCertificate, type PassState, type Score, type Visit, visitProblem } from '../domain';
import { selectVisits } from './leaderboard';

async function scoreIn(context: Context, pass: HeldPass, zone: string, campaign?: Campaign): Promise<Score> {
  const visits = await selectVisits(context, pass.programmeId, zone, campaign)
    .where('participantId', '=', pass.id)
    .execute();

  return { visits: visits.length, points: visits.reduce((sum, { points }) => sum + points, 0) };
}

async function historyOf(context: Context, pass: HeldPass): Promise<Visit[]> {
  const rows = await selectVisits(context, pass.programmeId, 'UTC')
    .select(({ selectFrom }) => [
      'name',
      'kind',
      'givesCertificates',
      selectFrom('ratings')
        .select('stars')
        .whereRef('ratings.eventId', '=', 'events.id')
        .where('passId', '=', pass.id)
        .as('stars'),
    ])
    .where('participantId', '=', pass.id)
    .orderBy(({ fn }) => fn.min('admissions.at'), 'desc')
    .execute();

  return rows.map((row) => ({ ...row, givesCertificate: row.givesCertificates === 1 }));
}

export async function readPass(context: Context, code: string): Promise<PassState> {
  const pass = await passByCode(context, code);
  const { zone } = await publicSite(context, pass.siteId);
  const campaigns = await campaignsOf(context, pass.programmeId);
  const campaign = currentCampaign(campaigns, dayAt(context.now(), zone));
  const earned: Campaign[] = [];

  for (const one of campaigns) if (earnsCertificate(one, await scoreIn(context, pass, zone, one))) earned.push(one);

  const signUps = await context.db.selectFrom('signUps').select('eventId').where('passId', '=', pass.id).execute();
  const coming = await comingEvents(context, { programmeId: pass.programmeId });

  return {
    ...{ programme: pass.programme, alias: pass.alias, school: pass.school, zone, earned, campaign: campaign ?? null },
    score: await scoreIn(context, pass, zone, campaign),
    history: await historyOf(context, pass),
    coming: coming.map((event) => ({ ...event, isSignedUp: signUps.some(({ eventId }) => eventId === event.id) })),
  };
}

async function eventFor({ db }: Context, { programmeId }: HeldPass, id: string): Promise<EventRow> {
  const event = await db
    .selectFrom('events')
    .selectAll()
    .where((row) => row.and({ id, programmeId }))
    .executeTakeFirst();
  if (!event) throw eventProblem('public-event-not-found');

  return event;
}

/** It holds no seat. */
export async function signUp(context: Context, code: string, eventId: string, isSignedUp: boolean): Promise<void> {
  const { db, now } = context;
  const pass = await passByCode(context, code);
  const { endsAt, cancelled } = await eventFor(context, pass, eventId);
  const row = { eventId, passId: pass.id };

  if (!isSignedUp)
    await db
      .deleteFrom('signUps')
      .where((eb) => eb.and(row))
      .execute();
  else if (cancelled || endsAt <= now()) throw visitProblem('sign-up-over');
  else await insertMissing(db, 'signUps', [row]);
}

export async function rateEvent(context: Context, code: string, eventId: string, stars: number): Promise<void> {
  const pass = await passByCode(context, code);
  if (!(await historyOf(context, pass)).some((visit) => visit.eventId === eventId))
    throw visitProblem('rating-unattended');

  await upsert(context.db, 'ratings', ['eventId', 'passId'], { eventId, stars, passId: pass.id });
}

export async function printOwnCertificate(
  context: Context,
  { code, subjectId, language }: { code: string; subjectId: string; language: Language },
  origin: string,
): Promise<Content> {
  const pass = await passByCode(context, code);
  const site = await publicSite(context, pass.siteId);
  const campaign = (await campaignsOf(context, pass.programmeId)).find(({ id }) => id === subjectId);
  if (!campaign)
    return printCertificates(
      await certifyAttendance(context, site, await eventFor(context, pass, subjectId), pass.id),
      language,
      origin,
    );

  const score = await scoreIn(context, pass, site.zone, campaign);
  if (!earnsCertificate(campaign, score)) throw certificateProblem('certificate-unearned');

  const { id: campaignId, firstDay, lastDay, name } = campaign;
  const words = {
    ...score,
    firstDay,
    lastDay,
    issuer: site.name,
    holder: pass.alias,
    subject: `${pass.programme}: ${name}`,
  };

  return printCertificates(
    await issueCertificates(context, [{ ...words, campaignId, eventId: null, participantId: pass.id, isAlias: 1 }]),
    language,
    origin,
  );
}
