import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Columns, Loaded, Page } from '#platform/browser/ui';
import { api } from './api';
import { Requests } from './erasure-requests';
import { NoticeSection } from './notice-section';
import { RetentionSection } from './retention-section';

export function DataProtectionScreen(): ReactNode {
  const { t } = useTranslation('menus');
  const query = useQuery(api.query('GET /privacy'));

  return (
    <Page title={t('dataProtection')} back={{ to: '/settings' }}>
      <Loaded query={query}>
        {(overview) => (
          <Columns min={400} flow>
            <Requests {...overview} />
            <NoticeSection {...overview} />
            <RetentionSection {...overview} />
          </Columns>
        )}
      </Loaded>
    </Page>
  );
}
