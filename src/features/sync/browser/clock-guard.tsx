import { Button } from '@mantine/core';
import { IconClockExclamation } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { toInstant } from '#core/time';
import { useSignal, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Stopped, StopScreen, useCommand } from '#platform/browser/ui';
import { currentClock, syncNow, syncSoon, useLinkStatus, useNow } from './current-device';
import type { ClockVerdict } from './judge-clock';
import { LoginNotice } from './link-notices';
import { clockVerdict } from './watch-clock';

type Stop = Exclude<ClockVerdict, 'right' | 'off' | 'mended'>;

function ClockScreen({ verdict }: { verdict: Stop }): ReactNode {
  const { t } = useTranslation(['sync', 'common']);
  const { site } = useViewer();
  const { moment } = useFormats();
  const run = useCommand();
  const { takeServerTime, trustOwnClock } = currentClock();

  const times = { server: moment(useNow(), site.zone), device: moment(toInstant(Date.now()), site.zone) };

  // The server can tell for certain.
  useEffect(() => void syncSoon(), []);

  return (
    <StopScreen icon={IconClockExclamation} title={t('clock.title')} text={t(`clock.${verdict}`, times)}>
      <LoginNotice />
      {(verdict === 'wrong-date' || verdict === 'doubtful') && (
        <Button onClick={takeServerTime}>{t('clock.takeServer')}</Button>
      )}
      {(verdict === 'changed' || verdict === 'doubtful') && (
        <Button variant="default" onClick={() => run(trustOwnClock)}>
          {t('clock.trustOwn')}
        </Button>
      )}
      {useLinkStatus().state === 'needs-two-step' && (
        <Button component={Link} to="/two-step">
          {t('common:twoStepAction')}
        </Button>
      )}
      <Button variant="default" onClick={syncNow}>
        {t('clock.check')}
      </Button>
    </StopScreen>
  );
}

/** Stops the app while the device's date can't be trusted, since marks would land on the wrong day. */
export function ClockGuard({ isWaived, children }: { isWaived: boolean; children: ReactNode }): ReactNode {
  const verdict = useSignal(clockVerdict);
  const goesOn = isWaived || verdict === 'right' || verdict === 'off' || verdict === 'mended';

  return <Stopped screen={!goesOn && <ClockScreen verdict={verdict} />}>{children}</Stopped>;
}
