import { Button, Text } from '@mantine/core';
import { IconCheck, IconCloudUpload, IconLock, IconLockOpen, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Card, ErrorNotice, Notice, Page, Section, Tag, Toolbar } from '#platform/browser/ui';
import { syncNow, useLinkStatus, useLocal } from './current-device';
import { MobileDataSection } from './mobile-data-section';
import { useSyncSummary } from './sync-badge';
import { UnsentChanges } from './unsent-changes';
import { RefusedEntries, WaitingEntries } from './unsent-entries';

function OfflineReadiness(): ReactNode {
  const { t } = useTranslation(['this-device', 'sync']);
  if (currentShell()) return null;

  const canOpenOffline = 'serviceWorker' in navigator;
  const reason = isSecureContext ? t('offline.unsupported') : t('sync:plainHttp');

  return (
    <Section title={t('offline.title')}>
      <Notice tone={canOpenOffline ? 'green' : 'yellow'} icon={canOpenOffline ? IconCheck : IconX}>
        {canOpenOffline ? t('offline.ready') : reason}
      </Notice>
      {canOpenOffline && (
        <Text size="sm" c="dimmed">
          {t('offline.install')}
        </Text>
      )}
    </Section>
  );
}

function Encryption(): ReactNode {
  const { t } = useTranslation(['this-device', 'sync']);

  return (
    <Section title={t('encryption.title')}>
      <Notice tone={isSecureContext ? 'green' : 'yellow'} icon={isSecureContext ? IconLock : IconLockOpen}>
        {t(isSecureContext ? 'encryption.on' : 'encryption.off')}
      </Notice>
    </Section>
  );
}

export function DeviceScreen(): ReactNode {
  const { t } = useTranslation(['this-device', 'sync']);
  const { site } = useViewer();
  const formats = useFormats();
  const { error } = useLinkStatus();
  const { text, ...look } = useSyncSummary();
  const last = useLocal((store) => store.records.get('sync'));
  const classCount = useLocal((store) => store.classes.count()) ?? 0;

  return (
    <Page title={t('title')} back="history" narrow>
      <Card>
        <div>
          <Tag {...look}>{text}</Tag>
        </div>
        <Text>
          {last
            ? t('lastSync', { moment: formats.moment(last.syncedAt, site.zone), count: classCount })
            : t('neverSynced')}
        </Text>
        <ErrorNotice error={error} />
        <Toolbar>
          <Button variant="light" leftSection={<IconCloudUpload size={18} aria-hidden />} onClick={syncNow}>
            {t('syncNow')}
          </Button>
        </Toolbar>
      </Card>
      <RefusedEntries zone={site.zone} />
      <WaitingEntries />
      <UnsentChanges />
      <MobileDataSection />
      <OfflineReadiness />
      <Encryption />
    </Page>
  );
}
