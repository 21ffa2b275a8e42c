import { ActionIcon, Stack, Text } from '@mantine/core';
import { IconHelp, IconSettings } from '@tabler/icons-react';
import { createContext, type ReactNode, useContext } from 'react';
import { useTranslation } from 'react-i18next';
import { useSyncSummary } from '#features/sync/browser';
import { Dialog, Tag, useDialog, useDocumentTitle } from '#platform/browser/ui';
import styles from './kiosk.module.css';
import type en from './locales/en';
import { PinDialog } from './pin-dialog';
import { signInAsAdministrator } from './staff';
import { useKiosk } from './state';
import { useIdle } from './use-idle';

type Topic = keyof (typeof en)['help'];

const HELP_MS = 60_000;

/** Stands in the bar of every screen. */
export const BarExtra = createContext<ReactNode>(null);

function HelpDialog({ topic, onClose }: { topic: Topic; onClose(): void }): ReactNode {
  const { t } = useTranslation('kiosk');
  useIdle(HELP_MS, onClose);

  return (
    <Dialog title={t('helpTitle')} onClose={onClose}>
      <Stack gap="sm">
        {t(`help.${topic}`)
          .split('\n')
          .map((line) => (
            <Text key={line}>{line}</Text>
          ))}
      </Stack>
    </Dialog>
  );
}

function SyncTag(): ReactNode {
  const { text, ...look } = useSyncSummary();

  return <Tag {...look}>{text}</Tag>;
}

export function Frame({ title, topic, children }: { title: string; topic: Topic; children: ReactNode }): ReactNode {
  const { t } = useTranslation('kiosk');
  const { status, isRevoked } = useKiosk();
  const [dialog, open] = useDialog();

  useDocumentTitle(status.settings.name);

  const askForPin = (): void =>
    open((close) => (
      <PinDialog title={t('settings.title')} text={t('pin.exit')} onSubmit={signInAsAdministrator} onClose={close} />
    ));

  return (
    <main className={styles.kiosk}>
      <header className={styles.bar}>
        <h1>{title}</h1>
        {!isRevoked && <SyncTag />}
        {useContext(BarExtra)}
        <ActionIcon
          aria-label={t('helpTitle')}
          onClick={() => open((close) => <HelpDialog topic={topic} onClose={close} />)}
        >
          <IconHelp aria-hidden />
        </ActionIcon>
        {topic !== 'settings' && (
          <ActionIcon aria-label={t('settings.title')} onClick={askForPin}>
            <IconSettings aria-hidden />
          </ActionIcon>
        )}
      </header>
      {children}
      {dialog}
    </main>
  );
}
