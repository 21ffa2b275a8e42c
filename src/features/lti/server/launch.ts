import { clipped } from '#core/fields';
import type { Problem } from '#core/problem';
import type { Instant } from '#core/time';
import { addMinutes } from '#core/time';
import {
  auditFailedSignIn,
  passSecondStep,
  sitesOfLogin,
  spendSecondStep,
  startLogin,
} from '#features/accounts/server';
import { openSecret, sealSecret } from '#features/connections/server';
import { commandLineActor, requireArea } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { hashSecret, newSecret, rehearse, transaction } from '#platform/server/context';
import type { Content, LoginCookie } from '#platform/server/routes';
import type { Finishing, Initiation, Launch, PlatformAnswer } from '../domain';
import { launchMessage, ltiProblem, TOOL_PATHS } from '../domain';
import { ALGORITHM } from './keys';
import type { StoredPlatform } from './platforms';
import { platformsBy } from './platforms';
import { admit } from './recognise';
import { platformKeys } from './services';

// The tab that begins a launch keeps a secret, of which `state` and `nonce` are hashes. The browser that brings the
// platform's answer gets a ticket. Signing in takes both, so nobody can finish another's launch or pass on their own.

const MINUTES = 10;
const CLOCK_TOLERANCE_SECONDS = 60;

const stateOf = (secret: string): string => hashSecret(`state ${secret}`);
const nonceOf = (secret: string): string => hashSecret(`nonce ${secret}`);

export async function startLaunch(
  context: Context,
  initiation: Initiation,
  origin: string,
): Promise<{ url: string; secret: string }> {
  const { iss, client_id: clientId, login_hint, lti_message_hint } = initiation;
  const [platform, another] = (await platformsBy(context, 'issuer', iss)).filter(
    (one) => one.clientId === (clientId ?? one.clientId),
  );
  if (!platform || another) throw ltiProblem('lti-platform-not-found');
  await requireArea(context, platform.siteId, 'integrations');

  const [secret, url] = [newSecret(), new URL(platform.authUrl)];
  const query = {
    ...{ scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' },
    ...{
      client_id: platform.clientId,
      redirect_uri: origin + TOOL_PATHS.launch,
      state: stateOf(secret),
      nonce: nonceOf(secret),
    },
    ...{ login_hint, ...(lti_message_hint !== undefined && { lti_message_hint }) },
  };
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  await context.db
    .insertInto('ltiLaunches')
    .values({ state: query.state, platformId: platform.id, startedAt: context.now() })
    .execute();

  return { url: url.href, secret };
}

/** A launch takes one answer. A second gets a ticket that opens nothing. */
export async function takeAnswer(context: Context, { state, ...answer }: PlatformAnswer): Promise<Content> {
  const ticket = newSecret();
  const columns = {
    answeredAt: context.now(),
    ticketHash: hashSecret(ticket),
    answer: await sealSecret(context, JSON.stringify(answer), state),
  };
  await context.db
    .updateTable('ltiLaunches')
    .set(columns)
    .where('state', '=', state)
    .where('answeredAt', 'is', null)
    .execute();

  return {
    body: Buffer.alloc(0),
    contentType: 'text/html',
    status: 303,
    headers: { location: `${TOOL_PATHS.app}#ticket=${ticket}` },
  };
}

/** By the time of its arrival: it may live a minute, and a second step takes longer to type. */
async function verify(platform: StoredPlatform, token: string, nonce: string, answeredAt: Instant): Promise<Launch> {
  const { createLocalJWKSet, jwtVerify } = await import('jose');
  const keys = createLocalJWKSet(await platformKeys(platform));
  const invalid = (cause: string): Problem => ltiProblem('lti-launch-invalid', { cause });

  const { payload } = await jwtVerify(token, keys, {
    ...{
      issuer: platform.issuer,
      audience: platform.clientId,
      algorithms: [ALGORITHM],
      requiredClaims: ['exp', 'iat'],
    },
    ...{ currentDate: new Date(answeredAt), clockTolerance: CLOCK_TOLERANCE_SECONDS },
  }).catch((error) => Promise.reject(invalid(error.claim ?? 'signature')));

  if (payload.nonce !== nonce) throw invalid('nonce');
  if ((payload.azp ?? [payload.aud].flat().join(' ')) !== platform.clientId) throw invalid('azp');

  const { data: launch, error } = launchMessage.safeParse(payload);
  if (!launch) throw invalid(String(error.issues[0]?.path[0]).split('/').at(-1) ?? '');
  if (!platform.deploymentIds.includes(launch.deploymentId))
    throw ltiProblem('lti-deployment-unknown', { id: launch.deploymentId });

  return launch;
}

async function enter(
  context: Context,
  platform: StoredPlatform,
  launch: Launch,
  { secret, code }: Finishing,
  cookie: Pick<LoginCookie, 'secret' | 'deviceName'>,
): Promise<{ classId: string; login?: string }> {
  const signedInIds = (await sitesOfLogin(context, cookie.secret ?? '')).map(({ personId }) => personId);
  const operator = await commandLineActor(context, platform.siteId);

  // The attempt is spent ahead of the transaction, which a wrong code takes back.
  const known =
    code &&
    (await rehearse(
      context,
      async (context) => (await admit(context, operator, platform, launch, signedInIds)).accountId,
    ));
  if (known) await spendSecondStep(context, known);

  return transaction(context, async (context) => {
    const taken = await context.db
      .deleteFrom('ltiLaunches')
      .where('state', '=', stateOf(secret))
      .returning('state')
      .execute();
    if (taken.length === 0) throw ltiProblem('lti-launch-spent');

    const { classId, personId, accountId } = await admit(context, operator, platform, launch, signedInIds);
    if (signedInIds.includes(personId)) return { classId };

    await passSecondStep(context, accountId, code);

    return { classId, login: await startLogin(context, accountId, cookie.deviceName, 'lti', platform.siteId) };
  });
}

export async function finishLaunch(
  context: Context,
  finishing: Finishing,
  cookie: LoginCookie,
): Promise<{ siteId: string; classId: string }> {
  const { secret, ticket } = finishing;
  const row = await context.db
    .selectFrom('ltiLaunches')
    .selectAll()
    .where((one) => one.and({ state: stateOf(secret), ticketHash: hashSecret(ticket) }))
    .where('startedAt', '>', addMinutes(context.now(), -MINUTES))
    .executeTakeFirst();
  const [platform] = await platformsBy(context, 'id', row?.platformId ?? '');
  if (!row?.answer || !row.answeredAt || !platform) throw ltiProblem('lti-launch-spent');

  try {
    const { id_token: token, error = '?' }: PlatformAnswer = JSON.parse(
      await openSecret(context, row.answer, row.state),
    );
    if (!token) throw ltiProblem('lti-launch-declined', { cause: clipped(error, 80) });

    const { classId, login } = await enter(
      context,
      platform,
      await verify(platform, token, nonceOf(secret), row.answeredAt),
      finishing,
      cookie,
    );
    if (login) cookie.set(login);

    return { siteId: platform.siteId, classId };
  } catch (error) {
    return auditFailedSignIn(context, 'lti', error, undefined, platform.siteId);
  }
}

export async function deleteOldLaunches({ db, now }: Context): Promise<void> {
  await db.deleteFrom('ltiLaunches').where('startedAt', '<', addMinutes(now(), -MINUTES)).execute();
}
