import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Columns, Loaded, Page, Section, useDialog } from '#platform/browser/ui';
import type { Programme } from '../domain';
import { api } from './api';
import { BatchesSection } from './batches-section';
import { CampaignsSection } from './campaigns-section';
import { NameDialog } from './name-dialog';

export function ProgrammeScreen({ beside }: { beside(programme: Programme): ReactNode }): ReactNode {
  const { t } = useTranslation('programmes');
  const { programmeId: id } = useParams({ from: '/app/programmes/$programmeId' });
  const query = useQuery(api.query('GET /programmes/:id', { params: { id } }));
  const [dialog, open] = useDialog();

  const rename = query.data?.canManage && (
    <Button variant="default" onClick={() => open((close) => <NameDialog programme={query.data} onClose={close} />)}>
      {t('rename')}
    </Button>
  );

  return (
    <Page title={query.data?.name ?? t('title')} back={{ to: '/events' }} actions={rename}>
      <Loaded query={query}>
        {(programme) => (
          <Columns min={400}>
            <Section>
              <CampaignsSection programme={programme} />
              <BatchesSection programme={programme} />
            </Section>
            {beside(programme)}
          </Columns>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}
