import { NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentLanguage } from '#platform/browser/text';
import { Card, Section, useCommand } from '#platform/browser/ui';
import { api } from './api';

/** It shows only until the first amount is recorded. */
export function CurrencySection(): ReactNode {
  const { t } = useTranslation(['fees', 'common']);
  const run = useCommand();
  const { data } = useQuery(api.query('GET /currency'));
  if (!data || data.isFixed) return null;

  const names = new Intl.DisplayNames(currentLanguage(), { type: 'currency' });
  const choices = Intl.supportedValuesOf('currency').map((value) => ({
    value,
    label: `${value} · ${names.of(value)}`,
  }));
  const save = (currency: string): void =>
    run(() => api.call('PUT /currency', { body: { currency } }), t('common:saved'));

  return (
    <Section>
      <Card>
        <NativeSelect
          label={t('currency')}
          description={t('currencyHint')}
          data={choices}
          value={data.currency}
          onChange={(event) => save(event.currentTarget.value)}
        />
      </Card>
    </Section>
  );
}
