const KEY = 'adsum.kiosk';

export const STATE_DATABASE = 'adsum-tablet';

/** In the clear and known at once, so that a kiosk never shows the ordinary app, not even after a restart. */
export function isKiosk(): boolean {
  return localStorage.getItem(KEY) !== null;
}

export function setKioskMode(isOn: boolean): void {
  if (isOn) localStorage.setItem(KEY, 'yes');
  else localStorage.removeItem(KEY);
}

/** A browser is slow to write localStorage to disk, so a flat battery can lose what `setKioskMode` said. */
export async function hasEnrolment(): Promise<boolean> {
  const databases = await indexedDB.databases?.().catch(() => []);

  return databases?.some(({ name }) => name === STATE_DATABASE) ?? false;
}
