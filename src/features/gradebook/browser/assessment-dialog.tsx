import { NativeSelect, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { requireDecimal } from '#features/grades/browser';
import { useFields } from '#platform/browser/state';
import { Columns, FormDialog } from '#platform/browser/ui';
import type { Assessment } from '../domain';
import { ASSESSMENT_TYPES } from '../domain/limits';
import { api } from './api';
import { typedScore } from './words';

export function AssessmentDialog({
  classId,
  assessment,
  onClose,
}: {
  classId: string;
  assessment?: Assessment;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['gradebook', 'common']);
  const { name = '', type = 'exam', day, maximum = 100, weight = null, version = 0 } = assessment ?? {};
  const { values, bind } = useFields({
    name,
    type,
    day: day ?? '',
    maximum: typedScore(maximum),
    weight: typedScore(weight),
  });

  async function save(): Promise<unknown> {
    const body = {
      ...values,
      version,
      day: values.day || null,
      maximum: requireDecimal(values.maximum, t('maximum')),
      weight: requireDecimal(values.weight, t('weight')),
    };

    return assessment
      ? api.call('PUT /assessments/:id', { params: { id: assessment.id }, body })
      : api.call('POST /classes/:id/assessments', { params: { id: classId }, body });
  }

  return (
    <FormDialog title={assessment?.name ?? t('add')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={120} {...bind('name')} />
      <Columns min={140}>
        <NativeSelect
          label={t('type')}
          data={ASSESSMENT_TYPES.map((value) => ({ value, label: t(`types.${value}`) }))}
          {...bind('type')}
        />
        <TextInput type="date" label={t('date')} {...bind('day')} />
      </Columns>
      <Columns min={140}>
        <TextInput label={t('maximum')} required inputMode="decimal" {...bind('maximum')} />
        <TextInput label={t('weight')} required inputMode="decimal" {...bind('weight')} />
      </Columns>
      <Text size="sm" c="dimmed">
        {t(values.type === 'attendance' ? 'attendanceHint' : 'weightHint')}
      </Text>
    </FormDialog>
  );
}
