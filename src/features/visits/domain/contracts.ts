import { z } from 'zod';
import { EVENT_READERS } from '#core/actor';
import { PDF } from '#core/answers';
import type { Contracts } from '#core/contract';
import { done, id, idParams, line } from '#core/fields';
import { LANGUAGES } from '#core/languages';
import { publicEvent } from '#features/events/domain';
import { campaign } from '#features/programmes/domain';

const score = z.object({ visits: z.number(), points: z.number() });

export type Score = z.infer<typeof score>;

const place = score.extend({ rank: z.number(), alias: z.string(), school: z.string() });

export type Place = z.infer<typeof place>;

const boardFilter = z.object({
  by: z.enum(['points', 'visits']).default('points'),
  school: line(120).optional(),
  kind: line(60).optional(),
  campaignId: id.optional().describe('Without it, the current one.'),
});

export type BoardFilter = z.infer<typeof boardFilter>;

const leaderboard = z.object({
  top: z.array(place),
  own: place.nullable(),
  schools: z.array(z.string()),
  kinds: z.array(z.string()),
});

export type Leaderboard = z.infer<typeof leaderboard>;

const visit = z.object({
  eventId: z.string(),
  name: z.string(),
  kind: z.string(),
  at: z.string(),
  points: z.number(),
  stars: z.number().nullable(),
  givesCertificate: z.boolean(),
});

export type Visit = z.infer<typeof visit>;

const passState = z.object({
  programme: z.string(),
  alias: z.string(),
  school: z.string(),
  zone: z.string(),
  campaign: campaign.nullable(),
  score: score.describe('In that campaign, or ever where the programme has none.'),
  earned: z.array(campaign).describe('The campaigns whose certificate the pass has earned.'),
  history: z.array(visit),
  coming: z.array(publicEvent.extend({ isSignedUp: z.boolean() })),
});

export type PassState = z.infer<typeof passState>;

const holding = z.object({
  code: z.string().max(500).describe('The id on the pass, which is all that signs a pupil in.'),
});

export const visitContracts = {
  'POST /pass': {
    summary: "Read a pass's score, history and coming events",
    access: 'public',
    body: holding,
    response: passState,
  },
  'POST /pass/leaderboard': {
    summary: "Read the top ten and the pass's own place",
    access: 'public',
    body: holding.extend(boardFilter.shape),
    response: leaderboard,
  },
  'PUT /pass/sign-up': {
    summary: 'Sign up for an event without obligation, or take that back',
    access: 'public',
    body: holding.extend({ eventId: id, isSignedUp: z.boolean() }),
    response: done,
  },
  'PUT /pass/rating': {
    summary: 'Rate an event that the pass was at',
    access: 'public',
    body: holding.extend({ eventId: id, stars: z.number().int().min(1).max(5) }),
    response: done,
  },
  'POST /pass/certificate': {
    summary: 'Download a certificate that the pass has earned',
    access: 'public',
    body: holding.extend({
      subjectId: id.describe('A campaign or an event.'),
      language: z.enum(LANGUAGES).default('en'),
    }),
    response: [PDF],
  },
  'GET /programmes/:id/leaderboard': {
    summary: "Read a programme's top ten",
    access: EVENT_READERS,
    area: 'events',
    params: idParams,
    query: boardFilter,
    response: leaderboard,
  },
  'GET /linked-data': {
    summary: "Download one's public and programme events, with anonymous attendance, as RDF",
    access: EVENT_READERS,
    area: 'events',
    response: ['text/turtle'],
  },
} satisfies Contracts;
