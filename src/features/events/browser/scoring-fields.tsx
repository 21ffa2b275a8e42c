import { NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fields } from '#platform/browser/state';
import { Columns, SuggestInput } from '#platform/browser/ui';
import { api } from './api';

export interface Scoring {
  kind: string;
  points: string;
  programmeId: string;
}

/** What a calendar doesn't say about an event. */
export function ScoringFields({ bind }: Pick<Fields<Scoring>, 'bind'>): ReactNode {
  const { t } = useTranslation('events');

  const { programmes = [] } = useQuery(api.query('GET /programmes')).data ?? {};
  const { kinds = [] } = useQuery(api.query('GET /event-choices')).data ?? {};

  return (
    <Columns min={140}>
      <SuggestInput label={t('fields.kind')} suggestions={kinds} maxLength={60} {...bind('kind')} />
      <TextInput type="number" label={t('fields.points')} min={0} max={10_000} {...bind('points')} />
      {programmes.length > 0 && (
        <NativeSelect
          label={t('fields.programme')}
          data={[
            { value: '', label: t('fields.noProgramme') },
            ...programmes.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          {...bind('programmeId')}
        />
      )}
    </Columns>
  );
}
