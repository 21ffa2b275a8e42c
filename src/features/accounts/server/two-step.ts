import { type Actor, worksHere } from '#core/actor';
import { type Context, transaction } from '#platform/server/context';
import { accountProblem, type TwoStepOffer, type TwoStepState } from '../domain';
import { ownAccount } from './accounts';
import {
  hasAuthenticator,
  issueRecoveryCodes,
  offerAuthenticator,
  removeAuthenticator,
  takeSecondStep,
} from './authenticators';
import { confirmPassword } from './confirm-password';
import { endOtherLogins } from './logins';
import { policyAt } from './sign-in-policy';
import { warnOwner } from './warn-owner';

export async function readTwoStep(context: Context, actor: Actor): Promise<TwoStepState> {
  const { id } = await ownAccount(context, actor);
  const codes = await context.db.selectFrom('recoveryCodes').select('accountId').where('accountId', '=', id).execute();

  return {
    isOn: await hasAuthenticator(context, id),
    isDemanded: worksHere(actor) && (await policyAt(context, actor.site.id)).staffNeedTwoStep,
    recoveryCodesLeft: codes.length,
  };
}

export async function beginTwoStep(context: Context, actor: Actor, password: string): Promise<TwoStepOffer> {
  const { id, username } = await confirmPassword(context, actor, password);

  return transaction(context, async (context) => {
    if (await hasAuthenticator(context, id)) throw accountProblem('two-step-already-on');

    return offerAuthenticator(context, id, { issuer: actor.site.name, label: username });
  });
}

export function confirmTwoStep(context: Context, actor: Actor, code: string, loginSecret?: string): Promise<string[]> {
  return transaction(context, async (context) => {
    const { id } = await ownAccount(context, actor);
    if (await hasAuthenticator(context, id)) throw accountProblem('two-step-already-on');

    await takeSecondStep(context, id, code);
    // They began with the password alone.
    await endOtherLogins(context, id, loginSecret);
    await warnOwner(context, id, 'two-step-on');

    return issueRecoveryCodes(context, id);
  });
}

export async function replaceRecoveryCodes(context: Context, actor: Actor, password: string): Promise<string[]> {
  const { id } = await confirmPassword(context, actor, password);

  return transaction(context, async (context) => {
    if (!(await hasAuthenticator(context, id))) throw accountProblem('two-step-off');

    return issueRecoveryCodes(context, id);
  });
}

/** Also where it is demanded, since that is how to change phones: the person must then set it up again. */
export async function endTwoStep(context: Context, actor: Actor, password: string): Promise<void> {
  const { id } = await confirmPassword(context, actor, password);

  await transaction(context, async (context) => {
    if (await hasAuthenticator(context, id)) await warnOwner(context, id, 'two-step-off');
    await removeAuthenticator(context, id);
  });
}
