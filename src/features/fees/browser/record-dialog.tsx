import { Checkbox, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v7 as newId } from 'uuid';
import { PeoplePicker, type PickedPerson } from '#features/people/browser';
import { useFields, useToday } from '#platform/browser/state';
import { Columns, FormDialog, Segments } from '#platform/browser/ui';
import { type FeeLine, MAX_INSTALMENTS, readMoney } from '../domain';
import { api } from './api';

export const KINDS = ['charge', 'payment'] as const;

export function RecordDialog({
  currency,
  person,
  onClose,
}: {
  currency: string;
  person?: PickedPerson;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['fees', 'advising']);
  const [id] = useState(() => newId());
  const { values, set, bind } = useFields({
    ...{
      kind: 'payment' as FeeLine['kind'],
      amount: '',
      day: useToday(),
      description: '',
      reference: '',
      instalments: '1',
      approved: false,
    },
    people: person ? [person] : [],
  });
  const isCharge = values.kind === 'charge';

  async function save(): Promise<unknown> {
    const { people, amount, instalments, ...line } = values;

    return api.call('POST /fee-lines', {
      body: {
        ...line,
        id,
        personIds: people.map((one) => one.id),
        amount: readMoney(amount, currency),
        instalments: Number(instalments) || 1,
      },
    });
  }

  return (
    <FormDialog title={t('record')} disabled={values.people.length === 0} onSubmit={save} onClose={onClose}>
      <Segments<FeeLine['kind']>
        label={t('kind')}
        options={KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
        value={values.kind}
        onChoose={(kind) => set({ kind })}
      />
      {!person && (
        <PeoplePicker
          label={t('advising:students')}
          having="student"
          value={values.people}
          onChange={(people) => set({ people })}
        />
      )}
      <Columns min={140}>
        <TextInput label={t('amount', { currency })} required inputMode="decimal" {...bind('amount')} />
        <TextInput type="date" label={t(isCharge ? 'dueOn' : 'paidOn')} required {...bind('day')} />
      </Columns>
      {isCharge && (
        <TextInput type="number" label={t('instalments')} min={1} max={MAX_INSTALMENTS} {...bind('instalments')} />
      )}
      <TextInput label={t('description')} required={isCharge} maxLength={180} {...bind('description')} />
      <TextInput label={t('reference')} maxLength={100} {...bind('reference')} />
      <Checkbox
        label={t('approveNow')}
        checked={values.approved}
        onChange={() => set({ approved: !values.approved })}
      />
    </FormDialog>
  );
}
