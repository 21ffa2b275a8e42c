import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { v7 as newId } from 'uuid';
import { addMinutes } from '#core/time';
import { instantAt } from '#core/wall-clock';
import { SessionTypeSelect, TimeFields } from '#features/sessions/browser';
import type { SessionType } from '#features/sessions/domain';
import { queueChange } from '#features/sync/browser';
import type { CarriedClass } from '#features/sync/domain';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { Columns, FormDialog, GroupSelect } from '#platform/browser/ui';

interface DialogProps {
  carried: CarriedClass;
  onClose(): void;
}

export function GroupDialog({ carried, onClose }: DialogProps): ReactNode {
  const { t } = useTranslation(['lab-groups', 'common']);
  const { values, bind } = useFields({ name: '' });
  const name = values.name.trim();

  return (
    <FormDialog
      title={t('addGroup')}
      disabled={!name}
      onSubmit={() => queueChange({ id: newId(), kind: 'group', classId: carried.id, name })}
      onClose={onClose}
    >
      <TextInput label={t('common:name')} required maxLength={80} data-autofocus {...bind('name')} />
    </FormDialog>
  );
}

export function SessionDialog({ carried, onClose }: DialogProps): ReactNode {
  const { t } = useTranslation(['lab-groups', 'sessions']);
  const { zone } = useViewer().site;
  const { values, set, bind } = useFields({
    day: useToday(),
    time: '09:00',
    minutes: '120',
    groupId: carried.groups.findLast(({ archived }) => !archived)?.id ?? '',
    type: 'lab' as SessionType | '',
    room: '',
  });

  async function add(): Promise<void> {
    const { day, time, minutes, groupId, type, room } = values;
    const startsAt = instantAt(day, time, zone);

    await queueChange({
      id: newId(),
      kind: 'session',
      classId: carried.id,
      groupId: groupId || null,
      type: type || null,
      room,
      startsAt,
      endsAt: addMinutes(startsAt, Number(minutes)),
    });
  }

  return (
    <FormDialog title={t('addSession')} onSubmit={add} onClose={onClose}>
      <GroupSelect groups={carried.groups} value={values.groupId} onChange={(groupId) => set({ groupId })} />
      <TimeFields bind={bind} min="2000-01-01" max="2199-12-31" />
      <Columns min={130}>
        <SessionTypeSelect {...bind('type')} />
        <TextInput label={t('sessions:room')} maxLength={120} {...bind('room')} />
      </Columns>
    </FormDialog>
  );
}
