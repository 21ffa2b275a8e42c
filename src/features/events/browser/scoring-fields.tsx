import { NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fields } from '#platform/browser/state';
import { Columns } from '#platform/browser/ui';
import { api } from './api';

export interface Scoring {
  kind: string;
  points: string;
  programmeId: string;
}

/** What a calendar doesn't say about an event. */
export function ScoringFields({ bind }: Pick<Fields<Scoring>, 'bind'>): ReactNode {
  const { t } = useTranslation('events');
  const kindsId = useId();
  const { programmes = [] } = useQuery(api.query('GET /programmes')).data ?? {};
  const { kinds = [] } = useQuery(api.query('GET /event-choices')).data ?? {};

  return (
    <Columns min={140}>
      <TextInput label={t('fields.kind')} list={kindsId} maxLength={60} {...bind('kind')} />
      <datalist id={kindsId}>
        {kinds.map((kind) => (
          <option key={kind} value={kind} />
        ))}
      </datalist>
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
