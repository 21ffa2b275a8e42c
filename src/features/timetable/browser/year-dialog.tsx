import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Fields, useFields } from '#platform/browser/state';
import { DayRangeFields, FormDialog } from '#platform/browser/ui';
import { LONGEST, type SchoolYear, type YearDetails } from '../domain';
import { api } from './api';

export const NO_YEAR: YearDetails = { name: '', firstDay: '', lastDay: '' };

export function YearFields(fields: Fields<YearDetails>): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);

  return (
    <>
      <TextInput
        label={t('common:name')}
        description={t('years.nameHint')}
        required
        maxLength={LONGEST.title}
        data-autofocus
        {...fields.bind('name')}
      />
      <DayRangeFields {...fields} />
    </>
  );
}

export function YearDialog({ year, onClose }: { year?: SchoolYear; onClose(): void }): ReactNode {
  const { t } = useTranslation('timetable');
  const fields = useFields<YearDetails>(year ?? NO_YEAR);
  const body = fields.values;

  const save = (): Promise<SchoolYear> =>
    year ? api.call('PUT /school-years/:id', { params: year, body }) : api.call('POST /school-years', { body });

  return (
    <FormDialog title={year?.name ?? t('years.add')} onSubmit={save} onClose={onClose}>
      <YearFields {...fields} />
    </FormDialog>
  );
}
