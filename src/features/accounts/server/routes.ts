import { implement, type Route } from '#platform/server/routes';
import { accountContracts } from '../domain';
import { readViewer } from './accounts';
import { addSite } from './add-site';
import { deactivate, setSuspended } from './barring';
import { changePassword } from './confirm-password';
import { acceptInvitation, invite, readAccount, readInvitation } from './invitations';
import { joinSite } from './join-site';
import { signOut } from './logins';
import { askForReset, resetPassword } from './reset';
import { isSetUpPending, setUp } from './set-up';
import { signIn } from './sign-in';

export const accountRoutes: Route[] = implement('Accounts', accountContracts, {
  'GET /set-up': async ({ context }) => ({ pending: await isSetUpPending(context) }),
  'POST /set-up': async ({ context, body, cookie }) => cookie.set(await setUp(context, body, cookie.deviceName)),

  'POST /login': async ({ context, body, cookie }) => cookie.set(await signIn(context, body, cookie.deviceName)),
  async 'DELETE /login'({ context, cookie }) {
    await signOut(context, cookie.secret);
    cookie.clear();
  },
  async 'GET /me'({ context, actor, cookie }) {
    const viewer = await readViewer(context, actor, cookie.secret);
    // The app asks at every start, which keeps the cookie from ever running out.
    if (cookie.secret) cookie.set(cookie.secret);

    return viewer;
  },
  'PUT /me/password': ({ context, actor, body, cookie }) => changePassword(context, actor, body, cookie.secret),

  'POST /password-reset/ask': ({ context, body }) => askForReset(context, body.username, body.siteId),
  'POST /password-reset': async ({ context, body }) => ({ username: await resetPassword(context, body) }),
  'POST /me/deactivate': ({ context, actor, body }) => deactivate(context, actor, body.password),
  'PUT /people/:id/suspended': ({ context, actor, params, body }) => setSuspended(context, actor, params.id, body),

  'GET /people/:id/account': ({ context, actor, params }) => readAccount(context, actor, params.id),
  'POST /invitations': async ({ context, actor, body }) => ({ invitations: await invite(context, actor, body) }),
  'POST /invitations/read': ({ context, body }) => readInvitation(context, body.secret),
  'POST /invitations/accept': async ({ context, body, cookie }) =>
    cookie.set(await acceptInvitation(context, body, cookie.deviceName)),
  'POST /invitations/join': async ({ context, body, cookie }) =>
    cookie.set(await joinSite(context, body, cookie.deviceName)),

  'POST /sites': ({ context, actor, body, cookie }) => addSite(context, actor, body, cookie.secret),
});
