import { Button } from '@mantine/core';
import { type Icon, IconClockExclamation, IconLock, IconLockOpen } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSignal } from '#platform/browser/state';
import { Notice } from '#platform/browser/ui';
import { hasUnreadable, useLinkStatus } from './current-device';
import { clockVerdict } from './watch-clock';

const UnreadableNotice = lazy(() => import('./unreadable-notice'));

/** It can be put away until the tab closes. */
function Caution({ name, icon }: { name: 'plainHttp' | 'timeOff'; icon: Icon }): ReactNode {
  const { t } = useTranslation('sync');
  const key = `adsum.seen.${name}`;
  const [isDismissed, setDismissed] = useState(() => sessionStorage.getItem(key) !== null);
  if (isDismissed) return null;

  function dismiss(): void {
    sessionStorage.setItem(key, 'yes');
    setDismissed(true);
  }

  const action = (
    <Button variant="default" onClick={dismiss}>
      {t('understood')}
    </Button>
  );

  return (
    <Notice tone="yellow" icon={icon} action={action}>
      {t(name)}
    </Notice>
  );
}

export function LoginNotice(): ReactNode {
  const { t } = useTranslation('sync');
  if (useLinkStatus().state !== 'signed-out') return null;

  const signIn = (
    <Button component={Link} to="/sign-in">
      {t('signIn')}
    </Button>
  );

  return (
    <Notice tone="yellow" icon={IconLock} action={signIn}>
      {t('loginExpired')}
    </Notice>
  );
}

export function LinkNotices(): ReactNode {
  const isDamaged = useSignal(hasUnreadable);
  const isTimeOff = useSignal(clockVerdict) === 'off';

  return (
    <>
      <LoginNotice />
      <Suspense>{isDamaged && <UnreadableNotice />}</Suspense>
      {isTimeOff && <Caution name="timeOff" icon={IconClockExclamation} />}
      {!isSecureContext && <Caution name="plainHttp" icon={IconLockOpen} />}
    </>
  );
}
