import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from './api';

export function TermSelect(select: NativeSelectProps): ReactNode {
  const { t } = useTranslation('grades');
  const { terms } = useQuery(api.query('GET /terms')).data ?? {};
  const choices = terms?.map(({ id, name }) => ({ value: id, label: name })) ?? [];

  return (
    <NativeSelect
      label={t('term')}
      required
      description={terms?.length === 0 && t('noTerms')}
      data={[{ value: '', label: '–' }, ...choices]}
      {...select}
    />
  );
}
