import type { SelectQueryBuilder } from 'kysely';
import type { Actor } from '#core/actor';
import { addDays, dayAt } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { type Campaign, programmeProblem } from '#features/programmes/domain';
import { campaignsOf, passByCode, requireProgramme } from '#features/programmes/server';
import { publicSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import type { Tables } from '#platform/server/database';
import { type BoardFilter, currentCampaign, type Leaderboard, ranked } from '../domain';

const TOP = 10;

type Visits = SelectQueryBuilder<
  Tables,
  'events' | 'sittings' | 'admissions',
  { participantId: string; eventId: string; points: number; at: string }
>;

/** An event is one visit in a campaign, however many of its sittings a pass was at. Without a campaign, all count. */
export function selectVisits({ db }: Context, programmeId: string, zone: string, campaign?: Campaign): Visits {
  const visits = db
    .selectFrom('events')
    .innerJoin('sittings', 'sittings.eventId', 'events.id')
    .innerJoin('admissions', 'admissions.sessionId', 'sittings.sessionId')
    .select(({ fn }) => ['participantId', 'events.id as eventId', 'points', fn.min('at').as('at')])
    .where('programmeId', '=', programmeId)
    .where('counts', '=', 1)
    .groupBy(['participantId', 'events.id']);

  return campaign
    ? visits
        .where('at', '>=', instantAt(campaign.firstDay, '00:00', zone))
        .where('at', '<', instantAt(addDays(campaign.lastDay, 1), '00:00', zone))
    : visits;
}

async function readBoard(
  context: Context,
  programmeId: string,
  zone: string,
  { by, school, kind, campaignId }: BoardFilter,
  passId?: string,
): Promise<Leaderboard> {
  const { db, now } = context;
  const campaigns = await campaignsOf(context, programmeId);
  const campaign = campaignId
    ? campaigns.find(({ id }) => id === campaignId)
    : currentCampaign(campaigns, dayAt(now(), zone));
  if (campaignId && !campaign) throw programmeProblem('campaign-not-found');

  const visits = selectVisits(context, programmeId, zone, campaign);
  const scores = await db
    .selectFrom((kind ? visits.where('kind', '=', kind) : visits).as('visits'))
    .innerJoin('passes', 'passes.id', 'participantId')
    .innerJoin('passBatches', 'passBatches.id', 'batchId')
    .select(({ fn }) => ['passes.id', 'alias', 'school', fn.countAll().as('visits'), fn.sum('points').as('points')])
    .where((row) => row.and({ programmeId, blocked: 0, ...(school && { school }) }))
    .groupBy(['passes.id', 'school'])
    .execute();
  const places = ranked(
    scores.map((row) => ({ ...row, visits: Number(row.visits), points: Number(row.points) })),
    by,
  );

  const schools = await db
    .selectFrom('passBatches')
    .select('school')
    .distinct()
    .where('programmeId', '=', programmeId)
    .orderBy('school')
    .execute();
  const kinds = await db
    .selectFrom('events')
    .select('kind')
    .distinct()
    .where('programmeId', '=', programmeId)
    .where('kind', '!=', '')
    .orderBy('kind')
    .execute();

  return {
    top: places.slice(0, TOP),
    own: places.find(({ id }) => id === passId) ?? null,
    schools: schools.map((row) => row.school),
    kinds: kinds.map((row) => row.kind),
  };
}

export async function boardForPupil(context: Context, code: string, filter: BoardFilter): Promise<Leaderboard> {
  const { id, programmeId, siteId } = await passByCode(context, code);

  return readBoard(context, programmeId, (await publicSite(context, siteId)).zone, filter, id);
}

export async function boardForStaff(
  context: Context,
  actor: Actor,
  programmeId: string,
  filter: BoardFilter,
): Promise<Leaderboard> {
  await requireProgramme(context, actor, programmeId, 'view');

  return readBoard(context, programmeId, actor.site.zone, filter);
}
