import { Button, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ReaderSection } from '#features/cards/browser';
import { countUnsent, RefusedEntries, syncNow, UnsentChanges, useLinkStatus, useLocal } from '#features/sync/browser';
import { useHolders } from '#features/taps/browser';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Card,
  ErrorNotice,
  FormDialog,
  LanguageChoice,
  Notice,
  Section,
  ThemeChoice,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import { Frame } from './frame';
import styles from './kiosk.module.css';
import { signOut } from './staff';
import { startedKiosk } from './start';
import { useKiosk } from './state';
import { stopBeingKiosk } from './switch-mode';

function LeaveDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('kiosk');
  const count = useLocal(countUnsent) ?? 0;

  return (
    <FormDialog
      title={t('settings.leave')}
      submitLabel={t('settings.leave')}
      onSubmit={stopBeingKiosk}
      onClose={onClose}
    >
      {count > 0 && (
        <Notice tone="yellow" icon={IconAlertTriangle}>
          {t('unsentKept', { count })}
        </Notice>
      )}
      <Text>{t('settings.leaveText')}</Text>
    </FormDialog>
  );
}

function Workings(): ReactNode {
  const { t } = useTranslation(['kiosk', 'this-device']);
  const { status, fetched } = useKiosk();
  const { zone } = status.site;
  const formats = useFormats();
  const holders = useHolders(status.staff, status.staffCards);
  const count = useLocal((store) => store.classes.count()) ?? 0;
  const sync = useMutation({ mutationFn: syncNow });

  return (
    <>
      <Card>
        <Text fw={600}>{dotted(status.settings.name, status.settings.room, t('version', startedKiosk()))}</Text>
        <Text>
          {t('this-device:lastSync', { moment: formats.moment(status.now, zone), count })}{' '}
          {fetched && t('settings.fetched', { moment: formats.moment(fetched.now, zone) })}
        </Text>
        <ErrorNotice error={useLinkStatus().error} />
        <Toolbar>
          <Button variant="light" loading={sync.isPending} onClick={() => sync.mutate()}>
            {t('this-device:syncNow')}
          </Button>
        </Toolbar>
      </Card>
      <RefusedEntries zone={zone} />
      <UnsentChanges />
      <ReaderSection known={async (keys) => keys.filter((key) => holders?.has(key))} />
    </>
  );
}

/** Behind the exit PIN. */
export function SettingsScreen(): ReactNode {
  const { t } = useTranslation(['kiosk', 'common']);
  const { isRevoked } = useKiosk();
  const [dialog, open] = useDialog();

  return (
    <Frame title={t('settings.title')} topic="settings">
      <div className={styles.column}>
        <Toolbar spread>
          <Button variant="default" onClick={() => open((close) => <LeaveDialog onClose={close} />)}>
            {t('settings.leave')}
          </Button>
          <Button onClick={signOut}>{t('common:done')}</Button>
        </Toolbar>
        {!isRevoked && <Workings />}
        <Section title={t('common:appearance.title')}>
          <Card>
            <LanguageChoice />
            <ThemeChoice />
          </Card>
        </Section>
      </div>
      {dialog}
    </Frame>
  );
}
