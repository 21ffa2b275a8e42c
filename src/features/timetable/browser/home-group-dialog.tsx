import { NativeSelect, TextInput } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields } from '#platform/browser/state';
import { Columns, FormDialog } from '#platform/browser/ui';
import { type HomeGroup, LONGEST, type Structure } from '../domain';
import { api } from './api';
import { choicesOf } from './choices';

interface HomeGroupDialogProps {
  structure: Structure;
  yearId: string;
  group?: HomeGroup;
  onClose(): void;
}

export function HomeGroupDialog({ structure, yearId, group, onClose }: HomeGroupDialogProps): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const navigate = useNavigate();
  const [plans, shifts] = [choicesOf(structure.plans, group?.planId), choicesOf(structure.shifts, group?.shiftId)];
  const { name = '', level = '', planId = plans[0]?.value ?? '', shiftId = shifts[0]?.value ?? '' } = group ?? {};
  const { values: body, bind } = useFields({ name, level, planId, shiftId });

  async function save(): Promise<unknown> {
    if (group) return api.call('PUT /home-groups/:id', { params: group, body });

    const { id } = await api.call('POST /school-years/:id/home-groups', { params: { id: yearId }, body });

    return navigate({ to: '/timetable/groups/$homeGroupId', params: { homeGroupId: id } });
  }

  return (
    <FormDialog title={group?.name ?? t('groups.add')} onSubmit={save} onClose={onClose}>
      <Columns min={130}>
        <TextInput
          label={t('common:name')}
          placeholder="9A"
          required
          maxLength={LONGEST.name}
          data-autofocus
          {...bind('name')}
        />
        <TextInput label={t('groups.level')} placeholder="9" maxLength={LONGEST.name} {...bind('level')} />
      </Columns>
      {plans.length !== 1 && <NativeSelect label={t('plans.one')} required data={plans} {...bind('planId')} />}
      {shifts.length !== 1 && <NativeSelect label={t('shifts.one')} required data={shifts} {...bind('shiftId')} />}
    </FormDialog>
  );
}
