import { addSiteFor } from '#features/accounts/server';
import { firstSiteOperator } from '#features/sites/server';
import { PASSWORD } from './server';

/** A second site, whose administrator is nobody at the first. */
export async function addAnnexe({ context, visitor }) {
  const details = { name: 'Annexe', zone: 'Europe/Lisbon' };
  const founder = { givenName: 'Eve', familyName: 'East', email: null };
  const { site, invitation } = await addSiteFor(context, await firstSiteOperator(context), details, founder);

  const admin = visitor();
  await admin.call('POST /invitations/accept', {
    body: { secret: invitation.secret, username: 'eve', password: PASSWORD },
  });

  async function invite(person, reset = false) {
    const body = { personIds: [person.id], reset, password: PASSWORD };

    return (await admin.call('POST /invitations', { body })).invitations[0].secret;
  }

  async function addPerson(roles = ['teacher'], more = {}) {
    const person = await admin.call('POST /people', {
      body: { givenName: 'Tomás', familyName: 'Vidal', roles, ...more },
    });

    return { ...person, secret: await invite(person) };
  }

  /** Accepts an invitation with the account of someone whom a school has signed in, and returns the new login. */
  async function join({ secret }, { id }, changes = {}) {
    const client = visitor();
    await client.call('POST /invitations/join', { body: { secret, username: id, password: PASSWORD, ...changes } });

    return client;
  }

  return { ...site, admin, invite, addPerson, join };
}
