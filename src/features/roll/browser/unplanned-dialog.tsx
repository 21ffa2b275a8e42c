import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decideRoll } from '#features/marks/domain';
import { SessionTypeSelect } from '#features/sessions/browser';
import { MAX_SESSION_MINUTES, type SessionType } from '#features/sessions/domain';
import { deviceNow, localStore } from '#features/sync/browser';
import type { CarriedClass } from '#features/sync/domain';
import { useFields, useViewer } from '#platform/browser/state';
import { FormDialog, GroupSelect } from '#platform/browser/ui';
import { unplannedSession } from '../domain';
import { useTakeRoll } from './use-take-roll';

export function UnplannedDialog({ classes, onClose }: { classes: CarriedClass[]; onClose(): void }): ReactNode {
  const { t } = useTranslation('roll');
  const { site } = useViewer();
  const takeRoll = useTakeRoll();
  const { values, set, bind } = useFields({
    classId: classes[0]?.id ?? '',
    groupId: '',
    minutes: '50',
    type: '' as SessionType | '',
  });
  const carried = classes.find(({ id }) => id === values.classId) as CarriedClass;

  async function begin(): Promise<void> {
    const choice = {
      classId: carried.id,
      groupId: values.groupId || null,
      minutes: Number(values.minutes),
      type: values.type || null,
    };
    const fresh = unplannedSession(choice, deviceNow(), site.zone);

    // A session that starts in the same minute is the one meant, and needs no twin.
    const sameStart = await localStore().sessions.where({ startsAt: fresh.startsAt }).toArray();
    const planned = sameStart.find(({ classId, groupId }) => classId === fresh.classId && groupId === fresh.groupId);

    await takeRoll({ session: planned ?? fresh, carried, roll: decideRoll([]) });
  }

  return (
    <FormDialog title={t('unplanned.title')} submitLabel={t('unplanned.start')} onSubmit={begin} onClose={onClose}>
      <NativeSelect
        label={t('unplanned.class')}
        data={classes.map(({ id, name }) => ({ value: id, label: name }))}
        value={values.classId}
        onChange={(event) => set({ classId: event.currentTarget.value, groupId: '' })}
      />
      <GroupSelect groups={carried.groups} value={values.groupId} onChange={(groupId) => set({ groupId })} />
      <SessionTypeSelect {...bind('type')} />
      <TextInput
        label={t('unplanned.minutes')}
        type="number"
        required
        min={1}
        max={MAX_SESSION_MINUTES}
        {...bind('minutes')}
      />
    </FormDialog>
  );
}
