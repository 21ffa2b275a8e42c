import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import { peopleProblem } from '#features/people/domain';
import { bar, isLastAdministrator, personAtSite, requireRemovable } from '#features/people/server';
import { type Context, transaction } from '#platform/server/context';
import { accountsOf } from './accounts';
import { confirmGraveStep, confirmPassword } from './confirm-password';
import { endOtherLogins } from './logins';
import { ownersOf } from './owners';

/** Or they would work again when the person is let back in. Those that serve another site stay. */
async function endUselessLogins(context: Context, personId: string): Promise<void> {
  const account = (await accountsOf(context, [personId])).get(personId);
  if (!account) return;

  if (!(await ownersOf(context, account.id)).some(({ maySignIn }) => maySignIn))
    await endOtherLogins(context, account.id);
}

export async function setSuspended(
  context: Context,
  actor: Actor,
  id: string,
  { suspended, password }: { suspended: boolean; password?: string },
): Promise<void> {
  requireRole(actor, ADMINISTRATORS);
  await personAtSite(context, actor, id);
  await confirmGraveStep(context, actor, password);

  await transaction(context, async (context) => {
    if (suspended) await requireRemovable(context, actor, id);

    await bar(context, id, suspended ? 'suspended' : null);
    await endUselessLogins(context, id);
  });
}

export async function deactivate(context: Context, actor: Actor, password: string): Promise<void> {
  await confirmPassword(context, actor, password);

  await transaction(context, async (context) => {
    if (await isLastAdministrator(context, actor.site.id, actor.id)) throw peopleProblem('last-administrator');

    await bar(context, actor.id, 'deactivated');
    await endUselessLogins(context, actor.id);
  });
}
