import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { enterApp } from '#features/accounts/browser';
import { dotted } from '#platform/browser/text';
import { Card, Section, useCommand } from '#platform/browser/ui';
import { api } from './api';

/** Shows nothing on a server that isn't the demo, which has no such routes. */
export function DemoSignIn(): ReactNode {
  const { t } = useTranslation(['demo', 'common']);
  const { data } = useQuery(api.query('GET /demo'));
  const run = useCommand();
  if (!data) return null;

  return (
    <Card>
      <Section title={t('title')} hint={t('hint')}>
        {data.people.map(({ role, name }, index) => (
          <Button
            key={role}
            variant={index === 0 ? 'filled' : 'default'}
            onClick={() => run(() => api.call('POST /demo/login', { body: { role } }).then(enterApp))}
          >
            {dotted(t(`common:roles.${role}`), name)}
          </Button>
        ))}
      </Section>
    </Card>
  );
}
