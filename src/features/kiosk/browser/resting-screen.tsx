import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dayAt, daysBetween } from '#core/time';
import { useLinkStatus, useNow } from '#features/sync/browser';
import { Prompt } from '#features/taps/browser';
import { CardCamera, NfcNotice } from '#platform/browser/hardware';
import { dotted, useFormats } from '#platform/browser/text';
import { ErrorNotice, Notice } from '#platform/browser/ui';
import { DAYS_AHEAD } from '../domain';
import { Frame } from './frame';
import styles from './kiosk.module.css';
import { useKiosk } from './state';
import { type Door, useStaffOnly } from './use-door';

const STALE_DAYS = 7;

function DataNotice({ today }: { today: string }): ReactNode {
  const { t } = useTranslation('kiosk');
  const { fetched, status } = useKiosk();
  const { error } = useLinkStatus();
  const age = fetched && daysBetween(dayAt(fetched.now, status.site.zone), today);

  if (error) return <ErrorNotice error={error} />;
  if (age === undefined) return <Notice>{t('resting.fetching')}</Notice>;

  return (
    age >= STALE_DAYS && (
      <Notice tone="yellow">{t(age > DAYS_AHEAD ? 'resting.runOut' : 'resting.stale', { count: age })}</Notice>
    )
  );
}

/** Between classes. */
export function RestingScreen({ door }: { door: Door }): ReactNode {
  const { t } = useTranslation('kiosk');
  const { site, settings } = useKiosk().status;
  const formats = useFormats();
  const now = useNow(5000);
  const today = dayAt(now, site.zone);
  const panel = useStaffOnly(door, <Prompt title={t('resting.prompt')} text={t('resting.promptText')} />);

  return (
    <Frame title={dotted(settings.name, site.name)} topic="resting">
      <div className={`${styles.column} ${styles.resting}`}>
        <div className={styles.clock}>
          <strong>{formats.time(now, site.zone)}</strong>
          <span>{formats.day(today, 'full')}</span>
        </div>
        {panel}
        {settings.usesCamera && <CardCamera facing="user" />}
        <NfcNotice />
        <DataNotice today={today} />
      </div>
    </Frame>
  );
}
