import { Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Day, weekdayOf } from '#core/time';
import { useOpenClass } from '#features/classes/browser';
import { type Fields, useFields, useToday } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Columns, FormDialog, Segments, toast } from '#platform/browser/ui';
import { isSeriesTooLong, type Repeat, seriesDays } from '../domain';
import { api } from './api';
import { SessionFields, sessionBody } from './session-fields';

interface RepeatValues {
  isWeekly: boolean;
  /** Until some are chosen, the weekday of the first day. */
  weekdays?: number[];
  everyWeeks: string;
  until: string;
}

function repeatOf(day: Day, { weekdays = [weekdayOf(day)], everyWeeks, until }: RepeatValues): Required<Repeat> {
  return { weekdays, everyWeeks: Number(everyWeeks), until };
}

function RepeatFields({ day, fields: { values, set, bind } }: { day: Day; fields: Fields<RepeatValues> }): ReactNode {
  const { t } = useTranslation('sessions');
  const formats = useFormats();

  const repeat = repeatOf(day, values);
  const weekdays = [1, 2, 3, 4, 5, 6, 7].map((value) => ({ value, label: formats.weekday(value) }));
  const intervals = [1, 2, 3, 4, 5, 6, 8].map((count) => ({ value: String(count), label: t('everyWeeks', { count }) }));

  function toggle(weekday: number): void {
    const others = repeat.weekdays.filter((chosen) => chosen !== weekday);
    set({ weekdays: others.length < repeat.weekdays.length && others.length > 0 ? others : [...others, weekday] });
  }

  return (
    <>
      <Segments label={t('weekdays')} options={weekdays} value={repeat.weekdays} onChoose={toggle} />
      <Columns min={150}>
        <NativeSelect label={t('interval')} data={intervals} {...bind('everyWeeks')} />
        <TextInput type="date" label={t('until')} required min={day} {...bind('until')} />
      </Columns>
      {values.until >= day && !isSeriesTooLong(day, repeat) && (
        <Text size="sm" c="dimmed" role="status">
          {t('seriesCount', { count: seriesDays(day, repeat).length })}
        </Text>
      )}
    </>
  );
}

export function AddDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation(['sessions', 'common']);
  const { id } = useOpenClass();
  const today = useToday();
  const fields = useFields({ day: today, time: '09:00', minutes: '50', groupId: '', room: '', topic: '', type: '' });
  const series = useFields<RepeatValues>({ isWeekly: false, everyWeeks: '1', until: '' });
  // While a date is being typed, the field holds nothing or a year such as 0002.
  const day = /^(19|2[01])\d\d-/.test(fields.values.day) ? fields.values.day : today;

  async function add(): Promise<void> {
    const body = {
      ...sessionBody(fields.values),
      repeat: series.values.isWeekly ? repeatOf(day, series.values) : undefined,
    };
    const { added } = await api.call('POST /classes/:id/sessions', { params: { id }, body });

    toast(added > 0 ? t('added', { count: added }) : t('alreadyThere'));
  }

  return (
    <FormDialog title={t('add')} submitLabel={t('common:add')} onSubmit={add} onClose={onClose}>
      <SessionFields fields={fields} />
      <Checkbox
        label={t('weekly')}
        checked={series.values.isWeekly}
        onChange={(event) => series.set({ isWeekly: event.currentTarget.checked })}
      />
      {series.values.isWeekly && <RepeatFields day={day} fields={series} />}
    </FormDialog>
  );
}
