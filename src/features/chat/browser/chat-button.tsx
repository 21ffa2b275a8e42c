import { IconMessages } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MINUTE } from '#core/time';
import { CountLink } from '#platform/browser/ui';
import { api } from './api';

export function ChatButton(): ReactNode {
  const { t } = useTranslation();
  const { unread = 0 } = useQuery({ ...api.query('GET /me/unread-messages'), refetchInterval: MINUTE }).data ?? {};

  return <CountLink to="/chat" icon={IconMessages} label={t('chat', { count: unread })} count={unread} />;
}
