import { ActionIcon, Checkbox, MultiSelect, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { requireDecimal } from '#features/grades/browser';
import { PeoplePicker } from '#features/people/browser';
import { useFields } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { AddButton, Columns, FormDialog, Toolbar } from '#platform/browser/ui';
import type { Catalogue, Meeting, Offering } from '../domain';
import { api } from './api';

type TypedMeeting = Record<keyof Meeting, string> & { key: number };

function MeetingFields({
  meetings,
  onChange,
}: {
  meetings: TypedMeeting[];
  onChange(meetings: TypedMeeting[]): void;
}): ReactNode {
  const { t } = useTranslation(['selection', 'common']);
  const formats = useFormats();
  const last = meetings.at(-1) ?? { key: 0, weekday: '0', time: '09:00', minutes: '50', room: '' };
  const weekdays = [1, 2, 3, 4, 5, 6, 7].map((weekday) => ({
    value: String(weekday),
    label: formats.weekday(weekday),
  }));

  return (
    <>
      {meetings.map((meeting, place) => {
        const bind = (
          field: keyof Meeting,
        ): { label: string; value: string; onChange(event: { currentTarget: { value: string } }): void } => ({
          label: t(`meeting.${field}`),
          value: meeting[field],
          onChange: ({ currentTarget }) => onChange(meetings.with(place, { ...meeting, [field]: currentTarget.value })),
        });

        return (
          <Toolbar key={meeting.key}>
            <NativeSelect flex="1 1 100px" data={weekdays} {...bind('weekday')} />
            <TextInput flex="1 1 120px" type="time" required {...bind('time')} />
            <TextInput flex="1 1 80px" type="number" required min={5} max={720} {...bind('minutes')} />
            <TextInput flex="1 1 100px" maxLength={120} {...bind('room')} />
            <ActionIcon
              aria-label={`${t('common:remove')} ${place + 1}`}
              onClick={() => onChange(meetings.toSpliced(place, 1))}
            >
              <IconTrash size={20} aria-hidden />
            </ActionIcon>
          </Toolbar>
        );
      })}
      <AddButton
        variant="subtle"
        label={t('meeting.add')}
        onClick={() =>
          onChange([...meetings, { ...last, key: last.key + 1, weekday: String((Number(last.weekday) % 7) + 1) }])
        }
      />
    </>
  );
}

interface OfferingDialogProps extends Pick<Catalogue, 'courses'> {
  termId: string;
  offering?: Offering;
  onClose(): void;
}

export function OfferingDialog({ termId, offering, courses, onClose }: OfferingDialogProps): ReactNode {
  const { t } = useTranslation(['selection', 'grades', 'common']);
  const { values, set, bind } = useFields({
    ...{ code: '', name: '', section: '', isPassFail: false, prerequisiteIds: [] as string[], ...offering },
    ...{ credits: String(offering?.credits ?? ''), seats: String(offering?.seats ?? 30) },
    teachers: offering?.teacherId ? [{ id: offering.teacherId, name: offering.teacher ?? '' }] : [],
    meetings: (offering?.meetings ?? []).map((one, key) => ({
      ...one,
      key,
      weekday: String(one.weekday),
      minutes: String(one.minutes),
    })),
  });

  async function save(): Promise<unknown> {
    const meetings = values.meetings.map((one) => ({
      ...one,
      weekday: Number(one.weekday),
      minutes: Number(one.minutes),
    }));
    const body = {
      ...values,
      meetings,
      credits: requireDecimal(values.credits, t('grades:credits')),
      seats: Number(values.seats),
      teacherId: values.teachers[0]?.id ?? null,
    };

    return offering
      ? api.call('PUT /offerings/:id', { params: { id: offering.id }, body })
      : api.call('POST /terms/:id/offerings', { params: { id: termId }, body });
  }

  const typeCode = (code: string): void =>
    set({
      code,
      name:
        courses.find((course) => course.code && course.code.toLowerCase() === code.toLowerCase())?.name ?? values.name,
    });

  return (
    <FormDialog title={offering?.name ?? t('offer')} size="lg" onSubmit={save} onClose={onClose}>
      <Columns min={140}>
        <TextInput
          label={t('grades:code')}
          required
          maxLength={20}
          value={values.code}
          onChange={(event) => typeCode(event.currentTarget.value)}
        />
        <TextInput label={t('section')} maxLength={10} {...bind('section')} />
        <TextInput label={t('grades:credits')} required inputMode="decimal" {...bind('credits')} />
        <TextInput type="number" label={t('seats')} required min={1} {...bind('seats')} />
      </Columns>
      <TextInput label={t('common:name')} required maxLength={120} {...bind('name')} />
      <Checkbox
        label={t('grades:passFail')}
        checked={values.isPassFail}
        onChange={() => set({ isPassFail: !values.isPassFail })}
      />
      <PeoplePicker
        label={t('common:roles.teacher')}
        having="teacher"
        value={values.teachers}
        onChange={(teachers) => set({ teachers: teachers.slice(-1) })}
      />
      <MultiSelect
        label={t('prerequisites')}
        searchable
        comboboxProps={{ withinPortal: false, floatingStrategy: 'fixed' }}
        data={courses.map(({ id, code, name }) => ({ value: id, label: dotted(code, name) }))}
        value={values.prerequisiteIds}
        onChange={(prerequisiteIds) => set({ prerequisiteIds })}
      />
      <MeetingFields meetings={values.meetings} onChange={(meetings) => set({ meetings })} />
      {offering?.classId && (
        <Text size="sm" c="dimmed">
          {t('hasClass')}
        </Text>
      )}
    </FormDialog>
  );
}
