import { IconBell, IconTool } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { MINUTE } from '#core/time';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { CountLink, Notice } from '#platform/browser/ui';
import type { Bulletin } from '../domain';
import { api } from './api';

function useBulletin(enabled: boolean): Bulletin {
  return (
    useQuery({ ...api.query('GET /me/bulletin'), enabled, refetchInterval: 2 * MINUTE }).data ?? {
      unread: 0,
      maintenance: [],
    }
  );
}

/** It shows the count that `MaintenanceNotices` fetches. */
export function InboxButton(): ReactNode {
  const { t } = useTranslation();
  const { unread } = useBulletin(false);

  return <CountLink to="/inbox" icon={IconBell} label={t('inbox', { count: unread })} count={unread} />;
}

export function MaintenanceNotices(): ReactNode {
  const { zone } = useViewer().site;
  const formats = useFormats();

  return useBulletin(true).maintenance.map(({ id, title, startsAt, endsAt }) => (
    <Notice key={id} tone="yellow" icon={IconTool}>
      <strong>{title}</strong> {startsAt && endsAt && formats.moments(startsAt, endsAt, zone)}
    </Notice>
  ));
}
