import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, ORGANISERS } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { AddButton, List, Loaded, Row, Section, useDialog } from '#platform/browser/ui';
import { api } from './api';
import { NameDialog } from './name-dialog';

export function ProgrammesSection(): ReactNode {
  const { t } = useTranslation('programmes');
  const [dialog, open] = useDialog();
  const add = hasRole(useViewer(), ORGANISERS) && (
    <AddButton short variant="light" label={t('new')} onClick={() => open((close) => <NameDialog onClose={close} />)} />
  );

  return (
    <Section title={t('title')} hint={t('hint')} action={add}>
      <Loaded query={useQuery(api.query('GET /programmes'))}>
        {({ programmes }) => (
          <List empty={t('none')}>
            {programmes.map(({ id, name }) => (
              <Row key={id} title={name} link={{ to: '/programmes/$programmeId', params: { programmeId: id } }} />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
