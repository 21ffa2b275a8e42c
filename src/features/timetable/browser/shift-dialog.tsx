import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { FormDialog } from '#platform/browser/ui';
import { LONGEST, type Shift } from '../domain';
import { api } from './api';
import { usePeriods } from './use-periods';

export function ShiftDialog({ shift, onClose }: { shift?: Shift; onClose(): void }): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const { values, bind } = useFields({ name: shift?.name ?? '' });
  const [periods, periodFields] = usePeriods(shift?.periods);

  function save(): Promise<Shift> {
    const body = { ...values, periods };

    return shift ? api.call('PUT /shifts/:id', { params: shift, body }) : api.call('POST /shifts', { body });
  }

  return (
    <FormDialog
      title={shift?.name ?? t('shifts.add')}
      size="lg"
      disabled={periods.length === 0}
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput label={t('common:name')} required maxLength={LONGEST.title} data-autofocus {...bind('name')} />
      {periodFields}
    </FormDialog>
  );
}
