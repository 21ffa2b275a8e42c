import { areasOffFor } from '#core/purposes';
import { createPerson } from '#features/people/server';
import { firstSiteOperator, listSites, saveSettings, updateSite } from '#features/sites/server';
import { type Context, hashSecret, newSecret, transaction } from '#platform/server/context';
import { accountProblem, type SetUpDetails } from '../domain';
import { saveAccount } from './accounts';
import { startLogin } from './logins';
import { hashPassword } from './passwords';

/** True while no administrator of the first site has an account. */
export async function isSetUpPending(context: Context): Promise<boolean> {
  const [first] = await listSites(context);
  const administrator = await context.db
    .selectFrom('accountPeople')
    .select('accountId')
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('people')
          .innerJoin('roles', 'roles.personId', 'people.id')
          .select('role')
          .whereRef('people.id', '=', 'accountPeople.personId')
          .where('siteId', '=', first?.id ?? '')
          .where('role', '=', 'administrator')
          .where('archivedOn', 'is', null),
      ),
    )
    .limit(1)
    .executeTakeFirst();

  return !administrator;
}

/** The secret of a new set-up link, which ends any earlier one; nothing once there is an administrator. */
export function issueSetUpLink(context: Context): Promise<string | undefined> {
  return transaction(context, async (context) => {
    await context.db.deleteFrom('setUpLinks').execute();
    if (!(await isSetUpPending(context))) return undefined;

    const secret = newSecret();
    await context.db
      .insertInto('setUpLinks')
      .values({ secretHash: hashSecret(secret) })
      .execute();

    return secret;
  });
}

/** Creates the first administrator, who also gets to teach, and returns the secret of their login. */
export async function setUp(context: Context, details: SetUpDetails, deviceName: string): Promise<string> {
  const { secret, givenName, familyName, username, purpose } = details;
  const passwordHash = await hashPassword(details.password);

  return transaction(context, async (context) => {
    const link = await context.db
      .deleteFrom('setUpLinks')
      .where('secretHash', '=', hashSecret(secret))
      .executeTakeFirst();
    if (!link.numDeletedRows || !(await isSetUpPending(context))) throw accountProblem('set-up-link-invalid');

    // The link was read off the server's terminal. Whatever commands stored before now stays, in the same site.
    const actor = await firstSiteOperator(context);
    await updateSite(context, actor, details.site);
    await saveSettings(context, actor, {
      language: details.language ?? 'en',
      purpose,
      areasOff: purpose ? areasOffFor(purpose) : [],
    });

    const identifiers = { externalId: null, email: null, username: null };
    const person = await createPerson(context, actor, { givenName, familyName, ...identifiers }, [
      'administrator',
      'teacher',
    ]);

    return startLogin(context, await saveAccount(context, person.id, { username, passwordHash }), deviceName);
  });
}
