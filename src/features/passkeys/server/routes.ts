import { implement, type Route } from '#platform/server/routes';
import { passkeyContracts } from '../domain';
import { addPasskey, listPasskeys, removePasskey, startPasskey } from './passkeys';
import { signInWithPasskey, startPasskeySignIn } from './sign-in';

export const passkeyRoutes: Route[] = implement('Passkeys', passkeyContracts, {
  'GET /me/passkeys': async ({ context, actor }) => ({ passkeys: await listPasskeys(context, actor) }),
  'POST /me/passkeys/start': async ({ context, actor, body, origin }) => ({
    options: { ...(await startPasskey(context, actor, body.password, origin())) },
  }),
  'POST /me/passkeys': ({ context, actor, body, origin, cookie }) =>
    addPasskey(context, actor, body.answer, origin(), cookie.deviceName),
  'DELETE /passkeys/:id': ({ context, actor, params }) => removePasskey(context, actor, params.id),

  'POST /passkey-login/start': async ({ context, origin }) => ({
    options: { ...(await startPasskeySignIn(context, origin())) },
  }),
  'POST /passkey-login': async ({ context, body, cookie }) =>
    cookie.set(await signInWithPasskey(context, body.answer, cookie.deviceName)),
});
