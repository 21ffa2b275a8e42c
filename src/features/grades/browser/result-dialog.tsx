import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Columns, FormDialog } from '#platform/browser/ui';
import type { AcademicRecord, Result } from '../domain';
import { api } from './api';
import { TermSelect } from './term-select';
import { gradeChoices, requireDecimal } from './words';

export function ResultDialog({
  record: { person, scale },
  result,
  onClose,
}: {
  record: AcademicRecord;
  result?: Result;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['grades', 'common']);
  const { values, bind } = useFields({
    termId: '',
    code: '',
    name: '',
    grade: '',
    ...result,
    credits: String(result?.credits ?? ''),
  });
  const choices = gradeChoices(scale);
  const former =
    result && !choices.some(({ value }) => value === result.grade)
      ? [{ value: result.grade, label: result.grade }]
      : [];

  async function save(): Promise<unknown> {
    const body = { ...values, credits: requireDecimal(values.credits, t('credits')) };

    return result
      ? api.call('PUT /results/:id', { params: { id: result.id }, body })
      : api.call('POST /people/:id/results', { params: { id: person.id }, body });
  }

  return (
    <FormDialog title={t(result ? 'correct' : 'addResult')} onSubmit={save} onClose={onClose}>
      <TermSelect {...bind('termId')} />
      <TextInput label={t('code')} description={t('codeHint')} maxLength={60} {...bind('code')} />
      <TextInput label={t('course')} required maxLength={200} {...bind('name')} />
      <Columns min={140}>
        <TextInput label={t('credits')} required inputMode="decimal" {...bind('credits')} />
        <NativeSelect label={t('grade')} required data={[...choices, ...former]} {...bind('grade')} />
      </Columns>
    </FormDialog>
  );
}
