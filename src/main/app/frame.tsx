import { Button } from '@mantine/core';
import { IconMapSearch, IconRefresh, IconShieldLock } from '@tabler/icons-react';
import { Link, Outlet, useLocation } from '@tanstack/react-router';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { MaintenanceNotices } from '#features/notifications/browser';
import { useReportLanguage } from '#features/people/browser';
import { ConsentNotice } from '#features/privacy/browser';
import { ReceiptsWarning } from '#features/proofs/browser';
import { useNoteUse } from '#features/statistics/browser';
import { LinkNotices } from '#features/sync/browser';
import { signal, useArea, useSignal, useViewer } from '#platform/browser/state';
import { EmergencyLink, EmptyState, ErrorNotice, Loading, Notice, Page, PageTools, Shell } from '#platform/browser/ui';
import { Daily } from './daily';
import { useDestinations } from './destinations';
import { ScreenHelp } from './screen-help';
import { pendingUpdate } from './updates';

function UpdateNotice(): ReactNode {
  const { t } = useTranslation();
  const update = useSignal(pendingUpdate);

  return (
    update && (
      <Notice icon={IconRefresh} action={<Button onClick={update}>{t('update')}</Button>}>
        {t('updateReady')}
      </Notice>
    )
  );
}

function TwoStepNotice(): ReactNode {
  const { t } = useTranslation();
  const isThere = useLocation({ select: ({ pathname }) => pathname === '/two-step' });
  if (!useViewer().needsTwoStep || isThere) return null;

  const action = (
    <Button component={Link} to="/two-step">
      {t('twoStepAction')}
    </Button>
  );

  return (
    <Notice tone="yellow" icon={IconShieldLock} action={action}>
      {t('twoStepNeeded')}
    </Notice>
  );
}

/** Set once the first screen is drawn. */
export const isSettled = signal(false);

function News(): ReactNode {
  const isToday = useLocation({ select: ({ pathname }) => pathname === '/' });

  useReportLanguage();
  useNoteUse();

  return (
    isToday && (
      <>
        <MaintenanceNotices />
        <ConsentNotice />
      </>
    )
  );
}

/** What needs the server, and would hold up the first screen on a slow phone. */
function Afterwards(): ReactNode {
  return useSignal(isSettled) && <News />;
}

const help = <ScreenHelp />;

export function Frame(): ReactNode {
  const viewer = useViewer();
  const destinations = useDestinations();

  const notices = (
    <>
      <LinkNotices />
      <TwoStepNotice />
      <ReceiptsWarning />
      <UpdateNotice />
      <Afterwards />
    </>
  );

  return (
    <Shell destinations={destinations} siteName={viewer.site.name} logoId={viewer.settings.logoId} notices={notices}>
      <Suspense fallback={<Loading />}>
        <PageTools value={help}>
          <Outlet />
        </PageTools>
      </Suspense>
      {useArea('campus') && <EmergencyLink />}
      <Daily part="Companion" />
    </Shell>
  );
}

export function PageNotFound(): ReactNode {
  const { t } = useTranslation();

  return (
    <Page title="Adsum" narrow>
      <EmptyState icon={IconMapSearch} title={t('pageNotFound')}>
        <Button component={Link} to="/">
          {t('toToday')}
        </Button>
      </EmptyState>
    </Page>
  );
}

export function ScreenFailed({ error }: { error: unknown }): ReactNode {
  const { t } = useTranslation();

  return (
    <Page title={t('screenFailed')} back={{ to: '/' }} narrow>
      <ErrorNotice error={error} retry={() => location.reload()} />
    </Page>
  );
}
