import type { ReactNode } from 'react';
import { enterSite, VouchedSignIn } from '#features/accounts/browser';
import { createClient } from '#platform/browser/api';
import { returnAfterSignIn } from '#platform/browser/state';
import type { ltiContracts } from '../domain';
import { api } from './api';

const SECRET_KEY = 'adsum.launch';

/** The screen is visited twice: on the way to the platform, and with a ticket on the way back. */
async function goOn(code?: string): Promise<null> {
  const { ticket, ...initiation } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

  if (ticket === undefined) {
    const { url, secret } = await api.call('POST /lti/start', { body: { iss: '', login_hint: '', ...initiation } });
    sessionStorage.setItem(SECRET_KEY, secret);
    location.replace(url);
  } else {
    const { siteId, classId } = await createClient<typeof ltiContracts>({ viewerId: null }).call('POST /lti/finish', {
      body: { ticket, code, secret: sessionStorage.getItem(SECRET_KEY) ?? '' },
    });
    returnAfterSignIn(`/classes/${classId}`);
    await enterSite(siteId);
  }

  return null;
}

export function LaunchScreen(): ReactNode {
  return <VouchedSignIn finish={goOn} />;
}
