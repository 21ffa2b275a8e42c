import { Button, Loader, Text, Title } from '@mantine/core';
import { type Icon, IconAlertTriangle, IconInfoCircle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Tone } from '#core/status';
import { errorText } from '#platform/browser/text';
import styles from './feedback.module.css';

interface NoticeProps {
  tone?: Tone;
  icon?: Icon;
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone = 'blue', icon: NoticeIcon = IconInfoCircle, action, children }: NoticeProps): ReactNode {
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'red' ? 'alert' : 'status'}>
      <NoticeIcon size={20} aria-hidden />
      <div className={styles.noticeText}>{children}</div>
      {action}
    </div>
  );
}

export function ErrorNotice({ error, retry }: { error: unknown; retry?: () => void }): ReactNode {
  const { t } = useTranslation();
  if (!error) return null;

  const action = retry && (
    <Button variant="default" onClick={retry}>
      {t('retry')}
    </Button>
  );

  return (
    <Notice tone="red" icon={IconAlertTriangle} action={action}>
      {errorText(error)}
    </Notice>
  );
}

export function Loading(): ReactNode {
  const { t } = useTranslation();

  return (
    <div className={styles.loading} role="status" aria-label={t('loading')}>
      <Loader />
    </div>
  );
}

/** Shows a query's data, or else that it is loading or why it failed. Data that was loaded stays when a refresh fails. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);

  return query.error ? <ErrorNotice error={query.error} retry={() => query.refetch()} /> : <Loading />;
}

interface EmptyStateProps {
  icon: Icon;
  title: string;
  text?: string;
  /** Of its heading. */
  level?: 1 | 2;
  /** The next step. */
  children?: ReactNode;
}

export function EmptyState({ icon: EmptyIcon, title, text, level = 2, children }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.empty}>
      <span className={styles.emptyIcon}>
        <EmptyIcon size={28} aria-hidden />
      </span>
      <Title order={level}>{title}</Title>
      {text && (
        <Text c="dimmed" size="sm" maw={420}>
          {text}
        </Text>
      )}
      {children && <div className={styles.emptyActions}>{children}</div>}
    </div>
  );
}
