import {
  auditFailedSignIn,
  keepChallenge,
  passSecondStep,
  spendSecondStep,
  startLogin,
  takeChallenge,
} from '#features/accounts/server';
import { type Context, hashSecret, newSecret, transaction } from '#platform/server/context';
import { type Returning, signOnProblem } from '../domain';
import { authorisationUrl, claimsFrom } from './protocol';
import { clientOf, providersBy, type StoredProvider } from './providers';
import { recognise } from './recognise';

const MINUTES = 15;

/** It names the provider, so that one's word can't be passed off as that of another site's. */
const vouchedBy = (providerId: string): string => `vouched by ${providerId}`;

async function providerById(context: Context, id: string): Promise<StoredProvider> {
  const [provider] = await providersBy(context, 'id', id);
  if (!provider) throw signOnProblem('provider-not-found');

  return provider;
}

/** Someone who is signed in already is confirming who they are, so the provider is told to ask them afresh. */
export async function startSignOn(
  context: Context,
  providerId: string,
  origin: string,
  isSignedIn: boolean,
): Promise<{ url: string; secret: string }> {
  const secret = newSecret();
  const client = await clientOf(context, await providerById(context, providerId));
  const url = await authorisationUrl(client, secret, origin, isSignedIn);

  await keepChallenge(context, secret, { purpose: providerId, minutes: MINUTES });

  return { url, secret };
}

/** The provider's answer is good once. The secret then stands for its word, while the second step is typed. */
async function vouchedAccount(
  context: Context,
  provider: StoredProvider,
  { secret, query }: Returning,
  origin: string,
): Promise<string> {
  const pending = context.db.selectFrom('challenges').select('accountId').where('secretHash', '=', hashSecret(secret));
  const vouched = await pending.where('purpose', '=', vouchedBy(provider.id)).executeTakeFirst();
  if (vouched?.accountId) return vouched.accountId;

  if (!(await takeChallenge(context, provider.id, secret))) throw signOnProblem('sign-on-expired');

  try {
    const claims = await claimsFrom(await clientOf(context, provider), secret, origin, query);

    return await transaction(context, async (context) => {
      const accountId = await recognise(context, provider, claims);
      await keepChallenge(context, secret, { purpose: vouchedBy(provider.id), accountId, minutes: MINUTES });

      return accountId;
    });
  } catch (error) {
    return auditFailedSignIn(context, 'single-sign-on', error, undefined, provider.siteId);
  }
}

/** Returns the secret of the new login, which opens the provider's site and no other. */
export async function finishSignOn(
  context: Context,
  returning: Returning,
  origin: string,
  deviceName: string,
): Promise<string> {
  const provider = await providerById(context, returning.providerId);
  const accountId = await vouchedAccount(context, provider, returning, origin);
  if (returning.code) await spendSecondStep(context, accountId);

  return transaction(context, async (context) => {
    if (!(await takeChallenge(context, vouchedBy(provider.id), returning.secret)))
      throw signOnProblem('sign-on-expired');
    await passSecondStep(context, accountId, returning.code);

    return startLogin(context, accountId, deviceName, 'single-sign-on', provider.siteId);
  }).catch((error) => auditFailedSignIn(context, 'single-sign-on', error, accountId));
}
