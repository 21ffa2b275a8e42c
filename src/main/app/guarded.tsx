import { Button } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useLocation } from '@tanstack/react-router';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { Lock } from '#features/lock/browser';
import { ClockGuard } from '#features/sync/browser';
import { useSignal } from '#platform/browser/state';
import { ErrorNotice, Stopped, StopScreen, Toasts } from '#platform/browser/ui';
import { isOutdated, updateNow } from './updates';

/** The server tells the time only to someone who is fully signed in, so a wrong date must leave the way there open. */
const WAYS_IN = ['/sign-in', '/signed-on', '/launch', '/reset', '/join', '/two-step'];

/** It is never loaded lazily: the server no longer has an outdated app's files. */
function OutdatedScreen(): ReactNode {
  const { t } = useTranslation();
  const { mutate, isPending, error } = useMutation({ mutationFn: updateNow });

  if (currentShell()) return <StopScreen icon={IconRefresh} title={t('outdated')} text={t('outdatedApp')} />;

  return (
    <StopScreen icon={IconRefresh} title={t('outdated')} text={t('outdatedText')}>
      <ErrorNotice error={error} />
      <Button loading={isPending} onClick={() => mutate()}>
        {t('update')}
      </Button>
    </StopScreen>
  );
}

/** What may stand between a person and any screen. */
export function Guarded({ children }: { children: ReactNode }): ReactElement {
  // A scanned code would run out while its owner typed the PIN, and the screen that takes it shows nothing of theirs.
  // Nor must anything stand before the emergency numbers.
  const isUrgent = useLocation({ select: ({ pathname }) => ['/c', '/emergency'].includes(pathname) });
  const isWayIn = useLocation({ select: ({ pathname }) => WAYS_IN.includes(pathname) });

  return (
    <Stopped screen={useSignal(isOutdated) && <OutdatedScreen />}>
      <Lock isWaived={isUrgent}>
        <ClockGuard isWaived={isUrgent || isWayIn}>{children}</ClockGuard>
        <Toasts />
      </Lock>
    </Stopped>
  );
}
