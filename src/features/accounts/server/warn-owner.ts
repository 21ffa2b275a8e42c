import { notify } from '#features/notifications/server';
import type { Context } from '#platform/server/context';
import { ownersOf } from './owners';

const CHANGES = {
  password: { en: 'Your password was changed', es: 'Se cambió tu contraseña' },
  'two-step-on': { en: 'Two-step sign-in was turned on', es: 'Se activó la verificación en dos pasos' },
  'two-step-off': { en: 'Two-step sign-in was turned off', es: 'Se desactivó la verificación en dos pasos' },
  site: { en: 'Your account was joined to another site', es: 'Tu cuenta se unió a otro centro' },
  passkey: { en: 'A passkey was added to your account', es: 'Se añadió una llave de acceso a tu cuenta' },
};

/** Tells of a change in how the account signs in, since its owner may not be who made it. */
export async function warnOwner(context: Context, accountId: string, change: keyof typeof CHANGES): Promise<void> {
  const personIds = (await ownersOf(context, accountId)).map(({ personId }) => personId);

  await notify(context, 'security', personIds, {
    link: '/account/security',
    wording: {
      en: { title: CHANGES[change].en, body: 'If that was not you, tell an administrator at once.' },
      es: { title: CHANGES[change].es, body: 'Si no fuiste tú, avisa cuanto antes a un administrador.' },
    },
  });
}
