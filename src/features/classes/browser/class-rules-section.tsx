import { Checkbox } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Card, Loaded, Section, useCommand } from '#platform/browser/ui';
import { api } from './api';

export function ClassRulesSection(): ReactNode {
  const { t } = useTranslation(['menus', 'common']);
  const run = useCommand();

  return (
    <Section title={t('common:navigation.classes')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /class-rules'))}>
          {({ teachersCreate }) => (
            <Checkbox
              label={t('teachersCreate')}
              checked={teachersCreate}
              onChange={() =>
                run(
                  () => api.call('PUT /class-rules', { body: { teachersCreate: !teachersCreate } }),
                  t('common:saved'),
                )
              }
            />
          )}
        </Loaded>
      </Card>
    </Section>
  );
}
