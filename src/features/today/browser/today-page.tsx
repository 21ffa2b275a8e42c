import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { InboxButton } from '#features/notifications/browser';
import { SyncBadge } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { CountLink, Page } from '#platform/browser/ui';
import styles from './today.module.css';

/** The frame of every role's Today. */
export function TodayPage({
  actions,
  ...page
}: {
  actions?: ReactNode;
  narrow?: boolean;
  children: ReactNode;
}): ReactNode {
  const { t } = useTranslation();

  return (
    <Page
      {...page}
      title={t('navigation.today')}
      subtitle={useViewer().name}
      badge={<SyncBadge />}
      actions={
        <>
          <span className={styles.search}>
            <CountLink to="/search" icon={IconSearch} label={t('navigation.search')} count={0} />
          </span>
          {actions}
          <InboxButton />
        </>
      }
    />
  );
}
