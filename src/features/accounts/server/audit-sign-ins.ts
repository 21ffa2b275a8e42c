import { Problem } from '#core/problem';
import { publicSite } from '#features/sites/server';
import { audit } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import { ownersOf } from './owners';

export type SignInWay = 'password' | 'invitation' | 'passkey' | 'single-sign-on' | 'lti';

/** What was typed as a name is not kept: people type passwords there. */
export async function auditFailedSignIn(
  context: Context,
  way: SignInWay,
  error: unknown,
  accountId?: string,
  siteId?: string,
): Promise<never> {
  // Being asked for the second step is no failure, and refusals of a name that is being guessed at would be endless.
  if (!(error instanceof Problem) || error.status >= 429 || error.code === 'second-step-needed') throw error;

  const owners = await ownersOf(context, accountId ?? '');
  const site = await publicSite(context, siteId).catch(() => Promise.reject(error));
  const concerned = owners.length > 0 ? owners : [{ siteId: site.id, personId: null }];

  await audit(
    context,
    concerned.map(({ siteId, personId }) => ({
      ...{ siteId, actorKind: 'stranger', subjectId: personId },
      ...{ action: 'sign-in', detail: way, refusal: error.code },
    })),
  );

  throw error;
}
