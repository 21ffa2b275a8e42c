import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { useFields } from '#platform/browser/state';
import { Card, ConfirmForm, Section, toast } from '#platform/browser/ui';
import { PERIODS, type PrivacyOverview } from '../domain';
import { api } from './api';

const MONTHS = [1, 3, 6, 12, 24, 36, 60, 120];

export function RetentionSection({ retention }: PrivacyOverview): ReactNode {
  const { t } = useTranslation(['privacy', 'common']);
  const { values, set } = useFields(retention);
  const isChanged = PERIODS.some((period) => values[period] !== retention[period]);

  const choices = unique([...MONTHS, ...Object.values(retention).filter((months) => months !== null)])
    .sort((a, b) => a - b)
    .map((months) => ({
      value: String(months),
      label: months % 12 ? t('months', { count: months }) : t('years', { count: months / 12 }),
    }));

  return (
    <Section title={t('retention.title')} hint={t('retention.hint')}>
      <Card>
        <ConfirmForm
          isGrave={isChanged}
          disabled={!isChanged}
          onSubmit={(password) => api.call('PUT /retention', { body: { ...values, password } })}
          onDone={() => toast(t('common:saved'))}
        >
          {PERIODS.map((period) => (
            <NativeSelect
              key={period}
              label={t(`retention.${period}`)}
              data={[...choices, { value: '', label: t('retention.forGood') }]}
              value={String(values[period] ?? '')}
              onChange={(event) => set({ [period]: Number(event.currentTarget.value) || null })}
            />
          ))}
        </ConfirmForm>
      </Card>
    </Section>
  );
}
