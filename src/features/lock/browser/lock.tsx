import { Activity, lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { useSignal } from '#platform/browser/state';
import { withTexts } from '#platform/browser/text';
import { currentPin, isLocked } from './locking';

const loadLockScreen = withTexts(() => import('./lock-screen'), ['lock', 'accounts', 'sign-in']);
const LockScreen = lazy(loadLockScreen);

/** Screens that were open keep what was typed in them, out of sight and with their cameras and dialogs closed. */
export function Lock({ isWaived, children }: { isWaived: boolean; children: ReactNode }): ReactNode {
  const isShut = useSignal(isLocked) && !isWaived;
  const [wasOpen, setWasOpen] = useState(!isShut);
  if (!isShut && !wasOpen) setWasOpen(true);

  // Fetched ahead, as the network may be gone by the time it locks.
  const hasPin = useSignal(currentPin) !== undefined;
  useEffect(() => {
    if (hasPin) loadLockScreen().catch(() => {});
  }, [hasPin]);

  return (
    <>
      <Activity mode={isShut ? 'hidden' : 'visible'}>{wasOpen && children}</Activity>
      <Suspense>{isShut && <LockScreen />}</Suspense>
    </>
  );
}
