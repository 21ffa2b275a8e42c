import { NativeSelect, Text, Title } from '@mantine/core';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { useFront, usePublicSite, useSites } from '#features/sites/browser';
import { pickSite } from '#platform/browser/state';
import { fallBackTo } from '#platform/browser/text';
import { EmergencyLink, LanguageChoice, Logo, useDocumentTitle } from '#platform/browser/ui';
import styles from './doorway.module.css';

interface DoorwayProps {
  title: string;
  /** As on a `Page`. */
  tabTitle?: string;
  text?: string;
  /** The site that it is for. */
  siteId?: string;
  /** The visitor says which, where there are several. */
  asksForSite?: boolean;
  /** On that screen itself, and before there is a site. */
  hidesEmergencyLink?: boolean;
  children: ReactNode;
}

/** The frame of the screens that come before signing in. */
export function Doorway({
  title,
  tabTitle,
  text,
  siteId,
  asksForSite,
  hidesEmergencyLink,
  children,
}: DoorwayProps): ReactNode {
  const { t } = useTranslation('sign-in');
  const site = useFront(siteId);
  const sites = useSites();
  const picked = usePublicSite();
  const hasSeveral = sites.length > 1;
  useDocumentTitle(tabTitle ?? title);

  useEffect(() => {
    if (site) void fallBackTo(site.language);
  }, [site]);

  return (
    <main className={styles.doorway}>
      <div className={styles.top}>
        <Logo logoId={site?.logoId} />
        <LanguageChoice />
      </div>
      <div>
        {site && (siteId || !hasSeveral) && site.name !== 'Adsum' && <Text c="dimmed">{site.name}</Text>}
        <Title order={1}>{title}</Title>
        {text && (
          <Text c="dimmed" mt={6}>
            {text}
          </Text>
        )}
      </div>
      {asksForSite && hasSeveral && (
        <NativeSelect
          label={t('site')}
          data={sites.map(({ id, name }) => ({ value: id, label: name }))}
          value={picked ?? sites[0]?.id}
          onChange={(event) => pickSite(event.currentTarget.value)}
        />
      )}
      {children}
      {!hidesEmergencyLink && !site?.areasOff.includes('campus') && <EmergencyLink />}
    </main>
  );
}
