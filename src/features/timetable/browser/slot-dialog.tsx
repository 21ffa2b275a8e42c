import { Button, NativeSelect, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { SessionTypeSelect } from '#features/sessions/browser';
import { SESSION_TYPES } from '#features/sessions/domain';
import { useFields } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { Columns, FormDialog, useCommand } from '#platform/browser/ui';
import { type HomeGroupOverview, LONGEST, periodLabel, type Slot } from '../domain';
import { api } from './api';
import { WEEKDAYS, weekdayName } from './weekdays';

export type Cell = Pick<Slot, 'weekday' | 'period'>;

interface SlotDialogProps {
  group: HomeGroupOverview;
  /** A lesson, or the place for a new one. */
  at: Slot | Cell;
  onClose(): void;
}

export function SlotDialog({ group, at, onClose }: SlotDialogProps): ReactNode {
  const { t } = useTranslation('timetable');
  const run = useCommand();
  const slot = 'id' in at ? at : undefined;

  const usualRoom = (classId?: string): string => group.slots.findLast((one) => one.classId === classId)?.room ?? '';
  const { values, set, bind } = useFields({
    classId: slot?.classId ?? group.classes[0]?.id ?? '',
    weekday: String(at.weekday),
    period: String(at.period),
    type: (slot?.type ?? '') as string,
    // Until one is typed, it follows the class.
    room: slot?.room,
  });
  const room = values.room ?? usualRoom(values.classId);

  function save(): Promise<Slot> {
    const type = SESSION_TYPES.find((one) => one === values.type) ?? null;
    const body = {
      classId: values.classId,
      weekday: Number(values.weekday),
      period: Number(values.period),
      room,
      type,
    };

    return slot
      ? api.call('PUT /timetable-slots/:id', { params: slot, body })
      : api.call('POST /timetable-slots', { body });
  }

  function remove(body: Slot): void {
    run(
      () => api.call('DELETE /timetable-slots/:id', { params: body }),
      t('grid.removed'),
      () => api.call('POST /timetable-slots', { body }),
    );
    onClose();
  }

  return (
    <FormDialog title={t(slot ? 'grid.edit' : 'grid.add')} onSubmit={save} onClose={onClose}>
      <NativeSelect
        label={t('classes.one')}
        required
        data-autofocus
        data={group.classes.map(({ id, subject, teachers }) => ({
          value: id,
          label: dotted(subject, ...teachers.map(({ name }) => name)),
        }))}
        {...bind('classId')}
      />
      <Columns min={140}>
        <TextInput
          label={t('grid.room')}
          maxLength={LONGEST.room}
          value={room}
          onChange={(event) => set({ room: event.currentTarget.value })}
        />
        <SessionTypeSelect {...bind('type')} />
      </Columns>
      <Columns min={140}>
        <NativeSelect
          label={t('grid.day')}
          data={WEEKDAYS.map((day) => ({ value: String(day), label: weekdayName(day) }))}
          {...bind('weekday')}
        />
        <NativeSelect
          label={t('grid.period')}
          data={group.shift.periods.map((period) => ({ value: String(period.number), label: periodLabel(period) }))}
          {...bind('period')}
        />
      </Columns>
      {slot && (
        <Button variant="default" leftSection={<IconTrash size={18} aria-hidden />} onClick={() => remove(slot)}>
          {t('grid.remove')}
        </Button>
      )}
    </FormDialog>
  );
}
