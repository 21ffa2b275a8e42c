import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { Columns, Page } from '#platform/browser/ui';
import { SiteSettings } from './site-settings';
import { Terms } from './terms';

/** `menu` leads to the administrators' other screens. `children` are the settings that other features keep for the site. */
export function SiteScreen({ menu, children }: { menu: ReactNode; children: ReactNode }): ReactNode {
  const { t } = useTranslation();

  return (
    <Page title={t('navigation.site')}>
      <Columns min={400} flow>
        {menu}
        <SiteSettings />
        {useViewer().settings.purpose !== 'events' && <Terms />}
        {children}
      </Columns>
    </Page>
  );
}
