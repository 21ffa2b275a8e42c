import { z } from 'zod';
import type { Contracts } from '#core/contract';
import { created, done, idParams, password, requiredLine, siteQuery } from '#core/fields';
import { connecting, previewQuery, runCounts, serviceAddress, settingUp } from '#features/connections/domain';

const platformDetails = z.object({
  name: requiredLine(60),
  issuer: requiredLine(255),
  clientId: requiredLine(255),
  deploymentIds: z
    .array(z.string().regex(/^\S{1,255}$/))
    .min(1, 'it needs one')
    .max(200),
  authUrl: serviceAddress,
  tokenUrl: serviceAddress,
  keysUrl: serviceAddress,
  trustsAddresses: z
    .boolean()
    .describe("Its users can't choose their e-mail address, so one may tell who they are here."),
});
export type PlatformDetails = z.infer<typeof platformDetails>;

const platform = platformDetails.extend({ id: z.string() });
export type Platform = z.infer<typeof platform>;

const hint = z.string().max(8000);

const initiation = z.object({
  iss: hint,
  login_hint: hint,
  lti_message_hint: hint.optional(),
  client_id: hint.optional(),
});
export type Initiation = z.infer<typeof initiation>;

const answer = z.object({
  state: z.string().max(200),
  id_token: z.string().max(100_000).optional(),
  error: z.string().max(1000).optional(),
});
export type PlatformAnswer = z.infer<typeof answer>;

const finishing = z.object({
  secret: z.string().max(200),
  ticket: z.string().max(200),
  code: z.string().max(100).optional().describe('The second step.'),
});
export type Finishing = z.infer<typeof finishing>;

const link = z.object({
  platform: z.string(),
  course: z.string(),
  hasRoster: z.boolean(),
  hasScores: z.boolean(),
  isNightly: z.boolean(),
});
export type CourseLink = z.infer<typeof link>;

const rosterSync = z.object({ joining: z.array(z.string()), leaving: z.array(z.string()), counts: runCounts });
export type RosterSync = z.infer<typeof rosterSync>;

const scoreSync = z.object({
  scores: z.array(
    z.object({ id: z.string(), name: z.string(), percent: z.number().nullable(), refusal: z.string().nullable() }),
  ),
  counts: runCounts,
});
export type ScoreSync = z.infer<typeof scoreSync>;

const grave = { ...settingUp, params: idParams, response: done };
const initiating = { access: 'public', response: ['text/html'] } as const;

export const ltiContracts = {
  'GET /lti/keys': {
    summary: "Read the site's public keys as an LTI tool",
    access: 'public',
    query: siteQuery,
    response: z.object({ keys: z.array(z.looseObject({})) }),
  },
  'GET /lti/login': { ...initiating, summary: 'Where a platform begins a launch', query: initiation },
  'POST /lti/login': {
    ...initiating,
    summary: 'Where a platform begins a launch, by a form',
    body: initiation,
    isForeignForm: true,
  },
  'POST /lti/start': {
    summary: 'Get the address at which the platform vouches for its user, and a secret for this tab',
    access: 'public',
    body: initiation,
    response: z.object({ url: z.string(), secret: z.string() }),
  },
  'POST /lti/launch': {
    ...initiating,
    summary: 'Where a platform sends its signed message',
    body: answer,
    isForeignForm: true,
  },
  'POST /lti/finish': {
    summary: 'Check that message, and sign in',
    access: 'public',
    body: finishing,
    response: z.object({ siteId: z.string(), classId: z.string() }),
  },

  'GET /lti-platforms': {
    ...settingUp,
    summary: 'List the learning platforms',
    response: z.object({ platforms: z.array(platform) }),
  },
  'POST /lti-platforms': {
    ...settingUp,
    summary: 'Add a platform',
    body: platformDetails.extend({ password: password.optional() }),
    response: created,
  },
  'PUT /lti-platforms/:id': {
    ...grave,
    summary: 'Change a platform',
    body: platformDetails.extend({ password: password.optional() }),
  },
  'DELETE /lti-platforms/:id': { ...grave, summary: 'Remove a platform. Its classes and people stay' },
  'POST /lti-platforms/:id/test': { ...grave, summary: "Read the platform's keys, and ask it for an access token" },

  'GET /classes/:id/lti': {
    ...connecting,
    summary: 'Tell which course of a platform a class is',
    response: z.object({ link: link.nullable() }),
  },
  'PUT /classes/:id/lti': {
    ...connecting,
    summary: 'Choose whether its roster and scores are exchanged each night',
    body: link.pick({ isNightly: true }),
    response: done,
  },
  'POST /classes/:id/lti/roster': {
    ...connecting,
    summary: 'Take the roster from the platform',
    query: previewQuery,
    response: rosterSync,
  },
  'POST /classes/:id/lti/scores': {
    ...connecting,
    summary: 'Send the percentages that have changed to its gradebook',
    query: previewQuery,
    response: scoreSync,
  },
} satisfies Contracts;
