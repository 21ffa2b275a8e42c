import { TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Card, Form, Loaded, Meter, Section, toast } from '#platform/browser/ui';
import type { FileLimits } from '../domain';
import { api } from './api';
import { showSize } from './file-list';

const FIELDS = ['fileMegabytes', 'studentMegabytes', 'staffMegabytes'] as const;

function LimitsForm({ limits }: { limits: FileLimits }): ReactNode {
  const { t } = useTranslation(['files', 'common']);
  const { values, bind } = useFields(Object.fromEntries(FIELDS.map((name) => [name, String(limits[name])])));
  const body = Object.fromEntries(FIELDS.map((name) => [name, Number(values[name])])) as FileLimits;

  return (
    <Form onSubmit={() => api.call('PUT /file-limits', { body })} onDone={() => toast(t('common:saved'))}>
      {FIELDS.map((name) => (
        <TextInput key={name} type="number" label={t(name)} required min={0} {...bind(name)} />
      ))}
    </Form>
  );
}

export function FileLimitsSection(): ReactNode {
  const { t } = useTranslation('files');

  return (
    <Section title={t('title')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /file-limits'))}>{(limits) => <LimitsForm limits={limits} />}</Loaded>
      </Card>
    </Section>
  );
}

export function StorageSection(): ReactNode {
  const { t } = useTranslation('files');
  const { data } = useQuery(api.query('GET /file-limits'));
  if (!data?.usedBytes) return null;

  return (
    <Section title={t('own')} hint={t('used', { used: showSize(data.usedBytes), quota: showSize(data.quotaBytes) })}>
      <Meter label={t('own')} value={data.usedBytes} most={data.quotaBytes} />
    </Section>
  );
}
