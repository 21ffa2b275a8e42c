import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { useFields } from '#platform/browser/state';
import { Card, Columns, Form, Section, toast } from '#platform/browser/ui';
import { api } from './api';
import { useOpenClass } from './class-screen';

const HOUR_MINUTES = [40, 45, 50, 55, 60];

export function RequirementSection(): ReactNode {
  const { t } = useTranslation(['classes', 'common']);
  const { id, requiredPercent, freeAbsences, hourMinutes, recordsTimes } = useOpenClass();
  const { values, set, bind } = useFields({
    percent: String(requiredPercent ?? ''),
    free: String(freeAbsences),
    hour: String(hourMinutes ?? ''),
    recordsTimes,
  });
  const hours = unique([...HOUR_MINUTES, hourMinutes ?? 60]).map((minutes) => ({
    value: String(minutes),
    label: t('requirement.hours', { minutes }),
  }));

  const body = {
    requiredPercent: Number(values.percent) || null,
    freeAbsences: Number(values.free),
    hourMinutes: Number(values.hour) || null,
    recordsTimes: values.recordsTimes,
  };

  return (
    <Section title={t('requirement.title')} hint={t('requirement.hint')}>
      <Card>
        <Form
          onSubmit={() => api.call('PATCH /classes/:id', { params: { id }, body })}
          onDone={() => toast(t('common:saved'))}
        >
          <Columns min={150}>
            <TextInput type="number" label={t('requirement.percent')} min={1} max={100} {...bind('percent')} />
            <TextInput type="number" label={t('requirement.free')} min={0} max={999} {...bind('free')} />
          </Columns>
          <NativeSelect
            label={t('requirement.countIn')}
            data={[{ value: '', label: t('requirement.sessions') }, ...hours]}
            {...bind('hour')}
          />
          <Checkbox
            label={t('requirement.recordsTimes')}
            checked={values.recordsTimes}
            onChange={(event) => set({ recordsTimes: event.currentTarget.checked })}
          />
        </Form>
      </Card>
    </Section>
  );
}
