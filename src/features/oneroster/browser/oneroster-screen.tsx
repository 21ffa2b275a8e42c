import { Button, TextInput } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ConnectionTest, Introduction, RunHistory, TECHNICAL } from '#features/connections/browser';
import { DateOrderSelect } from '#features/rosters/browser';
import { useFields } from '#platform/browser/state';
import {
  Card,
  Columns,
  ConfirmForm,
  Dialog,
  Loaded,
  Page,
  PasswordField,
  Section,
  Toolbar,
  toast,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { BundleSource } from '../domain';
import { api } from './api';
import { BundleDialog, BundlePreview } from './import-dialog';

function Source({ source }: { source: BundleSource | null }): ReactNode {
  const { t } = useTranslation(['oneroster', 'common']);
  const { values, set, bind } = useFields({
    url: '',
    school: '',
    dateOrder: null as BundleSource['dateOrder'],
    ...source,
    token: '',
  });
  const [[dialog, open], run] = [useDialog(), useCommand()];

  function fetchNow(): void {
    open((close) => (
      <Dialog title={t('fetch')} size="lg" onClose={close}>
        <BundlePreview send={(query) => api.call('POST /oneroster/fetch', { query })} onClose={close} />
      </Dialog>
    ));
  }

  return (
    <Card>
      <ConfirmForm
        onSubmit={(password) => api.call('PUT /oneroster/source', { body: { ...values, password } })}
        onDone={() => toast(t('common:saved'))}
      >
        <TextInput label={t('address')} type="url" required {...TECHNICAL} {...bind('url')} />
        <PasswordField
          label={t('token')}
          description={t(source ? 'tokenKept' : 'tokenHint')}
          required={false}
          autoComplete="new-password"
          {...bind('token')}
        />
        <Columns min={160}>
          <TextInput label={t('school')} placeholder={t('allSchools')} {...bind('school')} />
          <DateOrderSelect value={values.dateOrder} onChange={(dateOrder) => set({ dateOrder: dateOrder ?? null })} />
        </Columns>
      </ConfirmForm>
      {source && (
        <>
          <ConnectionTest test={() => api.call('POST /oneroster/fetch', { query: { dryRun: true } })} />
          <Toolbar>
            <Button variant="default" onClick={fetchNow}>
              {t('fetch')}
            </Button>
            <Button variant="subtle" onClick={() => run(() => api.call('DELETE /oneroster/source'), t('stopped'))}>
              {t('stop')}
            </Button>
          </Toolbar>
        </>
      )}
      {dialog}
    </Card>
  );
}

export function OneRosterScreen(): ReactNode {
  const { t } = useTranslation('oneroster');
  const [dialog, open] = useDialog();
  const query = useQuery(api.query('GET /oneroster/source'));
  const action = (
    <Button
      leftSection={<IconUpload size={18} aria-hidden />}
      onClick={() => open((close) => <BundleDialog onClose={close} />)}
    >
      {t('importFile')}
    </Button>
  );

  return (
    <Page title="OneRoster" back={{ to: '/settings/connections' }}>
      <Introduction text={t('hint')}>{action}</Introduction>
      <Columns min={400}>
        <Section title={t('nightly')} hint={t('nightlyHint')}>
          <Loaded query={query}>{({ source }) => <Source source={source} />}</Loaded>
        </Section>
        <RunHistory kind="oneroster" />
      </Columns>
      {dialog}
    </Page>
  );
}
