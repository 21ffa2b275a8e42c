import { Button } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OwnSite } from '#core/viewer';
import { isProblem } from '#platform/browser/api';
import { rememberedViewers, switchViewer, useViewer } from '#platform/browser/state';
import { List, Row, Section, Tag, useCommand } from '#platform/browser/ui';
import { readViewer } from './api';

/** With no network it goes by what the device holds of that site, if it has been there since signing in. */
async function switchTo({ personId }: OwnSite, sites: OwnSite[]): Promise<void> {
  const viewer = await readViewer(personId).catch(async (error: unknown) => {
    const remembered = isProblem(error, 'server-unreachable') && (await rememberedViewers().get(personId));
    if (!remembered) throw error;

    return { ...remembered.viewer, sites };
  });

  await switchViewer(viewer);
}

export function OwnSites(): ReactNode {
  const { t } = useTranslation('accounts');
  const { site: current, sites } = useViewer();
  const run = useCommand();
  if (sites.length < 2) return null;

  return (
    <Section title={t('site.yours')} hint={t('site.yoursHint')}>
      <List>
        {sites.map((site) =>
          site.id === current.id ? (
            <Row
              key={site.id}
              title={current.name}
              tag={
                <Tag tone="green" icon={IconCheck}>
                  {t('logins.current')}
                </Tag>
              }
            />
          ) : (
            <Row
              key={site.id}
              title={site.name}
              after={
                <Button
                  variant="subtle"
                  aria-label={t('site.switchTo', { name: site.name })}
                  onClick={() => run(() => switchTo(site, sites))}
                >
                  {t('site.switch')}
                </Button>
              }
            />
          ),
        )}
      </List>
    </Section>
  );
}
