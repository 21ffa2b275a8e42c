import { IconBluetooth, IconBluetoothOff } from '@tabler/icons-react';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { comingWindow } from '#features/methods/domain';
import type { Lesson } from '#features/roll/browser';
import { useNow } from '#features/sync/browser';
import { useSignal, useViewer } from '#platform/browser/state';
import { ErrorNotice, Notice, toastError } from '#platform/browser/ui';
import { host, hosting } from './hosting';

/** Showing it makes this phone the one that students' phones answer. */
export function DeskNotice({ lesson: { session, roll } }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('nearby');
  const { id } = useViewer();
  const [checkIn] = roll.checkIns;
  const window = comingWindow(checkIn, useNow(1000));
  const isWanted = window !== undefined && checkIn?.terms.methods.includes('radio') === true;
  const state = useSignal(hosting);
  const isIdle = state?.sessionId !== session.id;
  const start = useEffectEvent(() => host(id, session).catch(toastError));

  useEffect(() => {
    if (isWanted && isIdle && currentShell()) void start();
  }, [isWanted, isIdle]);

  if (!isWanted) return null;
  if (!currentShell())
    return (
      <Notice tone="yellow" icon={IconBluetoothOff}>
        {t('desk.needsApp')}
      </Notice>
    );

  return state?.error ? (
    <ErrorNotice error={state.error} />
  ) : (
    <Notice icon={IconBluetooth}>{t(window.isOpen ? 'desk.open' : 'desk.resting')}</Notice>
  );
}
