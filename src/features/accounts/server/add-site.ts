import type { Actor } from '#core/actor';
import type { Person } from '#features/people/domain';
import { administratorsAt, createPerson, personAtSite } from '#features/people/server';
import type { Site, SiteDetails } from '#features/sites/domain';
import { commandLineActor, createSite, requireRunsInstallation, settingsAt } from '#features/sites/server';
import { type Context, hashSecret, transaction } from '#platform/server/context';
import type { AddedSite, Invitation } from '../domain';
import { attachPerson, ownAccount } from './accounts';
import { confirmPassword } from './confirm-password';
import { invite } from './invitations';

type Founder = Pick<Person, 'givenName' | 'familyName' | 'email'>;

/** As at the first site, its administrator also gets to teach. */
async function foundSite(
  context: Context,
  actor: Actor,
  details: SiteDetails,
  { givenName, familyName, email }: Founder,
): Promise<{ operator: Actor; personId: string }> {
  const site = await createSite(context, details, (await settingsAt(context, actor.site.id)).language);
  const operator = await commandLineActor(context, site.id);
  const founder = { givenName, familyName, email, externalId: null, username: null };

  return { operator, personId: (await createPerson(context, operator, founder, ['administrator', 'teacher'])).id };
}

/** Its administrator has no account yet, and gets an invitation. */
export function addSiteFor(
  context: Context,
  actor: Actor,
  details: SiteDetails,
  founder: Founder,
): Promise<{ site: Site; invitation: Invitation }> {
  return transaction(context, async (context) => {
    await requireRunsInstallation(context, actor);

    const { operator, personId } = await foundSite(context, actor, details, founder);
    const [invitation] = await invite(context, operator, { personIds: [personId] });

    return { site: operator.site, invitation: invitation as Invitation };
  });
}

/** For an import. It is administered by whoever is signed in, or else by an administrator of their site, if that has one. */
export async function foundSiteFor(context: Context, actor: Actor, site: Site): Promise<void> {
  await requireRunsInstallation(context, actor);
  const founder = actor.kind === 'person' ? actor.id : (await administratorsAt(context, actor.site.id))[0];
  if (!founder) return void (await createSite(context, site, (await settingsAt(context, actor.site.id)).language));

  const { personId } = await foundSite(context, actor, site, await personAtSite(context, actor, founder));
  await attachPerson(context, personId, (await ownAccount(context, { ...actor, id: founder })).id);
}

/** The actor becomes its administrator, under the same account if that has a password. */
export async function addSite(
  context: Context,
  actor: Actor,
  { password, ...details }: SiteDetails & { password: string },
  loginSecret = '',
): Promise<AddedSite> {
  await requireRunsInstallation(context, actor);
  const account = await confirmPassword(context, actor, password);
  const founder = await personAtSite(context, actor, actor.id);

  // An identity provider opens its own site only, so this account would have no way into the new one.
  if (!account.passwordHash) return addSiteFor(context, actor, details, founder);

  return transaction(context, async (context) => {
    const { operator, personId } = await foundSite(context, actor, details, founder);
    await attachPerson(context, personId, account.id);

    // However this login began, its holder has now shown the password.
    await context.db
      .updateTable('logins')
      .set({ onlySiteId: null })
      .where('secretHash', '=', hashSecret(loginSecret))
      .execute();

    return { site: operator.site };
  });
}
