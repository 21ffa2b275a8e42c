import { Button, Text } from '@mantine/core';
import { IconCheck, IconCloudUpload, IconLock, IconLockOpen, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { byId, groupBy } from '#core/collections';
import { personOf } from '#features/marks/domain';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import {
  Card,
  ErrorNotice,
  List,
  Notice,
  Page,
  Row,
  Section,
  StatusTag,
  Tag,
  Toolbar,
  useCommand,
  useFirstItems,
} from '#platform/browser/ui';
import { deviceNow, localStore, syncNow, useLinkStatus, useLocal } from './current-device';
import type { LocalEntry, LocalStore } from './local-store';
import { MobileDataSection } from './mobile-data-section';
import { changeRefused, requeueRefused } from './outbox';
import { useSyncSummary } from './sync-badge';
import { UnsentChanges } from './unsent-changes';

interface Unsent {
  entry: LocalEntry;
  className?: string;
  personName?: string;
}

async function readUnsent(store: LocalStore, state: LocalEntry['state']): Promise<Unsent[]> {
  const entries = await store.entries.where({ state }).sortBy('order');
  const classes = byId(await store.classes.toArray());
  const members = byId([...classes.values()].flatMap((carried) => carried.members));
  const sessions = await store.sessions.bulkGet(entries.map((entry) => entry.sessionId));

  return entries.map((entry, index) => ({
    entry,
    className: classes.get(sessions[index]?.classId ?? '')?.name,
    personName: members.get(personOf(entry) ?? '')?.name,
  }));
}

function Waiting(): ReactNode {
  const { t } = useTranslation(['this-device', 'sync']);
  const { site } = useViewer();
  const formats = useFormats();
  const queued = useLocal((store) => readUnsent(store, 'queued')) ?? [];
  if (queued.length === 0) return null;

  return (
    <Section title={t('waiting.title')} hint={t('waiting.hint')}>
      <List>
        {[...groupBy(queued, ({ entry }) => entry.sessionId)].map(([sessionId, unsent]) => (
          <Row
            key={sessionId}
            title={unsent[0]?.className ?? t('formerClass')}
            detail={formats.moment(unsent.at(-1)?.entry.at ?? '', site.zone)}
            tag={<Tag tone="yellow">{t('waiting.count', { count: unsent.length })}</Tag>}
            link={{ to: '/roll/$sessionId', params: { sessionId } }}
          />
        ))}
      </List>
    </Section>
  );
}

function Refused(): ReactNode {
  const { t } = useTranslation(['this-device', 'common']);
  const { site } = useViewer();
  const formats = useFormats();
  const run = useCommand();
  const refused = useLocal((store) => readUnsent(store, 'refused')) ?? [];
  const [shown, more] = useFirstItems(refused);
  if (refused.length === 0) return null;

  const markSeen = (): Promise<void> => changeRefused(localStore(), { seen: true });

  return (
    <Section title={t('refused.title')} hint={t('refused.hint')}>
      {refused.some(({ entry }) => (entry.retryUntil ?? '') > deviceNow()) && <Notice>{t('refused.restored')}</Notice>}
      <Toolbar>
        <Button variant="default" onClick={() => run(() => requeueRefused(localStore()))}>
          {t('common:retry')}
        </Button>
        {refused.some(({ entry }) => !entry.seen) && (
          <Button variant="default" onClick={() => run(markSeen)}>
            {t('refused.seen')}
          </Button>
        )}
      </Toolbar>
      <List>
        {shown.map(({ entry, className, personName }) => (
          <Row
            key={entry.id}
            title={dotted(personName ?? t(`kinds.${entry.kind}`), className ?? t('formerClass'))}
            detail={dotted(formats.moment(entry.at, site.zone), entry.refusal && reasonText(entry.refusal))}
            tag={entry.kind === 'mark' && <StatusTag status={entry.status} />}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

function OfflineReadiness(): ReactNode {
  const { t } = useTranslation(['this-device', 'sync']);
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
      <Refused />
      <Waiting />
      <UnsentChanges />
      <MobileDataSection />
      <OfflineReadiness />
      <Encryption />
    </Page>
  );
}
