import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Columns, Page } from '#platform/browser/ui';
import { DocumentsSection } from './documents-section';
import { RequestsSection } from './requests-section';
import { ServiceSection } from './service-section';

export function DocumentSettingsScreen(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('documents')} back={{ to: '/settings' }}>
      <Columns min={400} flow>
        <DocumentsSection />
        <ServiceSection />
        <RequestsSection />
      </Columns>
    </Page>
  );
}
