import { Checkbox, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { GuideImportDialog, useEntryId } from '#features/guide/browser';
import type { Skipped } from '#features/guide/domain';
import { TIMETABLE_LIMIT } from '#features/sessions/domain';
import { useFields, useToday } from '#platform/browser/state';
import { Columns, FormDialog, Notice } from '#platform/browser/ui';
import type { AcademicCalendar, CalendarDetails, CalendarEvent } from '../domain';
import { api } from './api';

export function CalendarDialog({ calendar, onClose }: { calendar?: AcademicCalendar; onClose(): void }): ReactNode {
  const { t } = useTranslation(['calendars', 'common']);
  const params = useEntryId(calendar);
  const { values, set, bind } = useFields<CalendarDetails>(
    calendar ?? { name: '', kind: 'activities', freesDays: false, url: '' },
  );

  return (
    <FormDialog
      title={t(calendar ? 'common:edit' : 'addCalendar')}
      onSubmit={() => api.call('PUT /calendars/:id', { params, body: values })}
      onClose={onClose}
    >
      <TextInput label={t('common:name')} required maxLength={120} data-autofocus {...bind('name')} />
      <NativeSelect
        label={t('kind')}
        data={(['holidays', 'exams', 'activities'] as const).map((value) => ({ value, label: t(`kinds.${value}`) }))}
        {...bind('kind')}
      />
      <Checkbox
        label={t('freesDays')}
        checked={values.freesDays}
        onChange={(event) => set({ freesDays: event.currentTarget.checked })}
      />
      <TextInput label={t('address')} description={t('addressHint')} inputMode="url" {...bind('url')} />
    </FormDialog>
  );
}

export function EventDialog({
  calendars,
  event,
  onClose,
}: {
  calendars: AcademicCalendar[];
  event?: CalendarEvent;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['calendars', 'common']);
  const [params, today] = [useEntryId(event), useToday()];
  const { values, bind } = useFields({
    name: '',
    place: '',
    calendarId: calendars[0]?.id ?? '',
    firstDay: today,
    lastDay: '',
    ...event,
    time: event?.time ?? '',
  });
  const body = { ...values, lastDay: values.lastDay || values.firstDay, time: values.time || null };

  return (
    <FormDialog
      title={t(event ? 'common:edit' : 'addEvent')}
      onSubmit={() => api.call('PUT /calendar-events/:id', { params, body })}
      onClose={onClose}
    >
      {event?.isImported && <Notice>{t('isImported')}</Notice>}
      <TextInput label={t('common:name')} required maxLength={200} data-autofocus {...bind('name')} />
      <NativeSelect
        label={t('calendar')}
        data={calendars.map(({ id, name }) => ({ value: id, label: name }))}
        {...bind('calendarId')}
      />
      <Columns min={150}>
        <TextInput type="date" label={t('common:firstDay')} required {...bind('firstDay')} />
        <TextInput type="date" label={t('common:lastDay')} min={values.firstDay} {...bind('lastDay')} />
        <TextInput type="time" label={t('time')} description={t('timeHint')} {...bind('time')} />
        <TextInput label={t('place')} maxLength={200} {...bind('place')} />
      </Columns>
    </FormDialog>
  );
}

export function CalendarImportDialog({
  calendar: { id },
  onClose,
}: {
  calendar: AcademicCalendar;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('calendars');

  async function send(body: File, dryRun: boolean): Promise<{ summary: string; skipped: Skipped }> {
    const { events, skipped } = await api.call('POST /calendars/:id/import', {
      params: { id },
      query: { dryRun },
      body,
    });

    return { summary: t('found', { count: events }), skipped };
  }

  return (
    <GuideImportDialog
      title={t('import')}
      hint={t('importHint')}
      limit={TIMETABLE_LIMIT}
      send={send}
      onClose={onClose}
    />
  );
}
