import { endLogin } from '#features/accounts/browser';
import { clearDevice, flushDevice } from '#features/sync/browser';
import { switchViewer } from '#platform/browser/state';
import { api } from './api';
import { enrol, forgetEnrolment } from './enrol';
import { setKioskMode } from './mode';
import { patiently } from './patiently';
import { startedKiosk } from './start';

/** Outlasts the enrolment, which the server may not have heard the end of. */
const LAST_ID_KEY = 'adsum.last-kiosk';

/** The administrator's own login ends here, or anyone at the tablet would have it. */
export async function becomeKiosk(details: Parameters<typeof enrol>[1]): Promise<void> {
  const { id } = await enrol(api, { ...details, replacesId: localStorage.getItem(LAST_ID_KEY) ?? undefined });
  localStorage.setItem(LAST_ID_KEY, id);

  await flushDevice();
  await Promise.all([endLogin(), clearDevice()]);
  await navigator.storage?.persist?.();
  setKioskMode(true);
  await switchViewer(null);
}

export async function stopBeingKiosk(): Promise<void> {
  const { link, connection } = startedKiosk();

  await patiently(link.sync());
  link.stop();
  await patiently(connection.api.call('DELETE /kiosk'));
  await forgetEnrolment();
  setKioskMode(false);
  location.replace('/');
}
