import {
  type Icon,
  IconAlertTriangle,
  IconCloudCheck,
  IconCloudOff,
  IconDeviceMobileCheck,
  IconRefresh,
  IconWifiOff,
} from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Tone } from '#core/status';
import { useSignal } from '#platform/browser/state';
import { Tag } from '#platform/browser/ui';
import { useLinkStatus, useLocal } from './current-device';
import { countQueuedBesides } from './local-store';
import { waitsForWifi } from './mobile-data';
import styles from './sync-badge.module.css';

interface Summary {
  tone: Tone;
  icon: Icon;
  text: string;
}

export function useSyncSummary(): Summary {
  const { t } = useTranslation('sync');
  const { state } = useLinkStatus();
  const isWaiting = useSignal(waitsForWifi);
  const counts = useLocal(async (store) => {
    const { entries, changes } = store;

    return {
      queued:
        (await entries.where({ state: 'queued' }).count()) +
        (await changes.where({ state: 'queued' }).count()) +
        (await countQueuedBesides(store)),
      refused:
        (await changes.where({ state: 'refused' }).count()) +
        (await entries
          .where({ state: 'refused' })
          .filter((entry) => !entry.seen)
          .count()),
    };
  });

  if (counts?.refused)
    return { tone: 'red', icon: IconAlertTriangle, text: t('badge.refused', { count: counts.refused }) };
  if (isWaiting && counts?.queued)
    return { tone: 'yellow', icon: IconWifiOff, text: t('badge.queuedForWifi', { count: counts.queued }) };
  if (isWaiting && state === 'offline') return { tone: 'grey', icon: IconWifiOff, text: t('badge.wifi') };
  if (counts?.queued)
    return { tone: 'yellow', icon: IconDeviceMobileCheck, text: t('badge.queued', { count: counts.queued }) };
  if (!counts || state === 'connecting') return { tone: 'grey', icon: IconRefresh, text: t('badge.connecting') };
  if (state === 'online') return { tone: 'green', icon: IconCloudCheck, text: t('badge.synced') };

  return { tone: 'grey', icon: IconCloudOff, text: t(`badge.${state}`) };
}

/** Says at all times whether anything is on this device only. It leads to the details. */
export function SyncBadge(): ReactNode {
  const { text, ...look } = useSyncSummary();

  return (
    <Link to="/device" className={styles.badge}>
      <Tag {...look}>{text}</Tag>
    </Link>
  );
}
