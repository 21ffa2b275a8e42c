import { Button } from '@mantine/core';
import {
  IconBan,
  IconClockExclamation,
  IconCloudCheck,
  IconCloudOff,
  IconCloudUpload,
  IconDeviceTablet,
  IconPencil,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MINUTE, minutesBetween } from '#core/time';
import { useNow } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  EmptyState,
  FormDialog,
  List,
  Loaded,
  Notice,
  type OpenDialog,
  Page,
  Row,
  Tag,
  Toolbar,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import type { Kiosk } from '../domain';
import { api } from './api';
import { EditDialog, EnrolDialog } from './kiosk-dialogs';

const SILENT_MINUTES = 60;
const CLOCK_OFF_MS = 5 * MINUTE;

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

function spanOf(milliseconds: number): string {
  const seconds = Math.abs(milliseconds) / 1000;
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? UNITS[3];

  return Math.round(seconds / size).toLocaleString(currentLanguage(), { style: 'unit', unit });
}

function Health({ kiosk: { revokedAt, lastSyncAt, backlog, clockOffsetMs } }: { kiosk: Kiosk }): ReactNode {
  const { t } = useTranslation('tablets');
  const now = useNow();

  if (revokedAt) return <Tag icon={IconBan}>{t('health.revoked')}</Tag>;
  if (!lastSyncAt || minutesBetween(lastSyncAt, now) > SILENT_MINUTES)
    return (
      <Tag tone="red" icon={IconCloudOff}>
        {t('health.silent')}
      </Tag>
    );
  if (backlog)
    return (
      <Tag tone="yellow" icon={IconCloudUpload}>
        {t('health.backlog')}
      </Tag>
    );
  if (Math.abs(clockOffsetMs ?? 0) > CLOCK_OFF_MS)
    return (
      <Tag tone="yellow" icon={IconClockExclamation}>
        {t('health.clock')}
      </Tag>
    );

  return (
    <Tag tone="green" icon={IconCloudCheck}>
      {t('health.well')}
    </Tag>
  );
}

function KioskRow({ kiosk, open }: { kiosk: Kiosk; open: OpenDialog }): ReactNode {
  const { t } = useTranslation(['tablets', 'common']);
  const { zone } = useViewer().site;
  const formats = useFormats();
  const { name, room, lastSyncAt, version, revokedAt } = kiosk;
  const [count, offset] = [kiosk.backlog ?? 0, kiosk.clockOffsetMs ?? 0];
  const clock =
    Math.abs(offset) < 2000 ? t('clockRight') : t(offset > 0 ? 'clockBehind' : 'clockAhead', { span: spanOf(offset) });

  const revoke = (): void =>
    open((close) => (
      <FormDialog
        title={name}
        submitLabel={t('revoke')}
        onSubmit={() => api.call('DELETE /kiosks/:id', { params: kiosk })}
        onClose={close}
      >
        {count > 0 && <Notice tone="yellow">{t('revokeBacklog', { count })}</Notice>}
        {t('revokeText')}
      </FormDialog>
    ));

  const actions = [
    {
      label: t('common:edit'),
      icon: IconPencil,
      run: () => open((close) => <EditDialog kiosk={kiosk} onClose={close} />),
    },
    { label: t('revoke'), icon: IconBan, run: revoke },
  ];

  return (
    <Row
      lead={<IconDeviceTablet aria-hidden />}
      title={dotted(name, room)}
      detail={
        lastSyncAt
          ? dotted(
              t('lastSync', { moment: formats.moment(lastSyncAt, zone) }),
              t('version', { version }),
              clock,
              t('backlog', { count }),
            )
          : t('neverSynced')
      }
      tag={<Health kiosk={kiosk} />}
      after={!revokedAt && <ActionMenu name={name} actions={actions} />}
    />
  );
}

export function KiosksScreen(): ReactNode {
  const { t } = useTranslation('tablets');
  const query = useQuery({ ...api.query('GET /kiosks'), refetchInterval: MINUTE });
  const [shown, more] = useFirstItems(query.data?.kiosks ?? []);
  const [dialog, open] = useDialog();

  const enrol = isSecureContext ? (
    <Button onClick={() => open((close) => <EnrolDialog onClose={close} />)}>{t('enrol')}</Button>
  ) : (
    <Notice tone="yellow">{t('needsHttps')}</Notice>
  );

  return (
    <Page title={t('title')} subtitle={t('hint')} back={{ to: '/settings' }}>
      <Loaded query={query}>
        {({ kiosks }) =>
          kiosks.length > 0 ? (
            <>
              <List>
                {shown.map((kiosk) => (
                  <KioskRow key={kiosk.id} kiosk={kiosk} open={open} />
                ))}
              </List>
              {more}
              <Toolbar>{enrol}</Toolbar>
            </>
          ) : (
            <EmptyState icon={IconDeviceTablet} title={t('none')} text={t('noneText')}>
              {enrol}
            </EmptyState>
          )
        }
      </Loaded>
      {dialog}
    </Page>
  );
}
