import { SIGNED_OUT_COOKIE } from '#core/contract';
import { currentShell } from '#core/shell';
import { createClient } from '#platform/browser/api';
import { loginToken } from '#platform/browser/shell';
import type { accountContracts } from '../domain';

const TIMEOUT_MS = 5000;
/** As long as the login's own cookie can last. */
const COOKIE_SECONDS = 400 * 24 * 60 * 60;

async function deleteLogin(): Promise<void> {
  await createClient<typeof accountContracts>({ timeoutMs: TIMEOUT_MS })
    .call('DELETE /login')
    .catch(() => {});
}

/** The server's answer removes both cookies, and so does signing in. After a failure, a later call tries again. */
async function tellServer(): Promise<void> {
  if (document.cookie.includes(`${SIGNED_OUT_COOKIE}=`)) await deleteLogin();
}

/** The login is of no use from this moment, with or without a network. */
export async function endLogin(): Promise<void> {
  // The call takes the token with it, so the phone can forget that at once.
  if (currentShell()) return void (await Promise.all([deleteLogin(), loginToken.keep(null)]));

  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing over plain HTTP
  document.cookie = `${SIGNED_OUT_COOKIE}=1; path=/; max-age=${COOKIE_SECONDS}; samesite=lax`;

  return tellServer();
}

/** Ends on the server a login that was left with no network. */
export function finishSigningOut(): void {
  addEventListener('online', tellServer);
  void tellServer();
}
