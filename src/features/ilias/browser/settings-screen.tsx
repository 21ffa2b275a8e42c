import { Button, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ConnectionTest, Introduction, RunHistory, TECHNICAL } from '#features/connections/browser';
import { useFields } from '#platform/browser/state';
import { Card, Columns, ConfirmForm, Loaded, Page, Section, Toolbar, toast, useCommand } from '#platform/browser/ui';
import type { IliasState } from '../domain';
import { api } from './api';

function Server({ server }: IliasState): ReactNode {
  const { t } = useTranslation(['ilias', 'common']);
  const { values, bind } = useFields(server ?? { url: '', client: '' });
  const run = useCommand();

  return (
    <Card>
      <ConfirmForm
        onSubmit={(password) => api.call('PUT /ilias', { body: { ...values, password } })}
        onDone={() => toast(t('common:saved'))}
      >
        <TextInput
          label={t('address')}
          description={t('addressHint')}
          type="url"
          required
          {...TECHNICAL}
          {...bind('url')}
        />
        <TextInput label={t('client')} required maxLength={120} {...TECHNICAL} {...bind('client')} />
      </ConfirmForm>
      {server && (
        <>
          <ConnectionTest test={() => api.call('POST /ilias/test')} />
          <Toolbar>
            <Button variant="subtle" onClick={() => run(() => api.call('DELETE /ilias'), t('stopped'))}>
              {t('stop')}
            </Button>
          </Toolbar>
        </>
      )}
    </Card>
  );
}

export function IliasSettingsScreen(): ReactNode {
  const { t } = useTranslation('ilias');
  const query = useQuery(api.query('GET /ilias'));

  return (
    <Page title="ILIAS" back={{ to: '/settings/connections' }}>
      <Introduction text={t('hint')} />
      <Columns min={400}>
        <Section title={t('server')}>
          <Loaded query={query}>{(state) => <Server {...state} />}</Loaded>
        </Section>
        <RunHistory kind="ilias" />
      </Columns>
    </Page>
  );
}
