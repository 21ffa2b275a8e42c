import { NativeSelect, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PeoplePicker, type PickedPerson } from '#features/people/browser';
import { ListDialog } from '#features/rosters/browser';
import type { RosterOptions, RosterResult } from '#features/rosters/domain';
import { useFields, useToday } from '#platform/browser/state';
import { FormDialog, toast } from '#platform/browser/ui';
import type { HomeGroupMember, HomeGroupOverview } from '../domain';
import { api, classApi } from './api';
import { classChoices } from './choices';

interface MemberDialogProps {
  group: HomeGroupOverview;
  member?: HomeGroupMember;
  onClose(): void;
}

export function JoinDialog({ group, member, onClose }: MemberDialogProps): ReactNode {
  const { t } = useTranslation('timetable');
  const { values, set, bind } = useFields({
    people: (member ? [member] : []) as PickedPerson[],
    classId: '',
    since: '',
  });
  const classes =
    useQuery(classApi.query('GET /classes')).data?.classes.filter(({ memberCount }) => memberCount > 0) ?? [];

  async function save(): Promise<void> {
    const body = {
      personIds: values.people.map(({ id }) => id),
      classId: values.classId || undefined,
      since: values.since || undefined,
    };

    toast(t('members.added', await api.call('POST /home-groups/:id/members', { params: group, body })));
  }

  return (
    <FormDialog title={t('members.add')} onSubmit={save} onClose={onClose}>
      <PeoplePicker
        label={t('members.people')}
        having="student"
        value={values.people}
        onChange={(people) => set({ people })}
      />
      {classes.length > 0 && (
        <NativeSelect
          label={t('members.ofClass')}
          data={classChoices(classes, t('classes.choose'))}
          {...bind('classId')}
        />
      )}
      <TextInput
        type="date"
        label={t('members.since')}
        description={t('members.sinceHint')}
        min={group.year.firstDay}
        max={group.year.lastDay}
        {...bind('since')}
      />
    </FormDialog>
  );
}

export function LeaveDialog({ group, member, onClose }: Required<MemberDialogProps>): ReactNode {
  const { t } = useTranslation(['timetable', 'common']);
  const { values, bind } = useFields({ lastDay: useToday() });

  const save = (): Promise<unknown> =>
    api.call('POST /home-groups/:id/leavers', { params: group, body: { ...values, personIds: [member.id] } });

  return (
    <FormDialog title={member.name} submitLabel={t('members.remove')} onSubmit={save} onClose={onClose}>
      <TextInput
        type="date"
        label={t('common:lastDay')}
        description={t('members.removeHint')}
        required
        {...bind('lastDay')}
      />
    </FormDialog>
  );
}

/** The list is read into one of the group's classes, and the group then follows it. */
export function ImportMembersDialog({ group, classId, onClose }: MemberDialogProps & { classId: string }): ReactNode {
  async function follow({ people, missing }: RosterResult, { since, removeMissing }: RosterOptions): Promise<void> {
    const [listed, leaving] = [people.map(({ id }) => id), removeMissing ? missing.map(({ id }) => id) : []];

    if (listed.length > 0)
      await api.call('POST /home-groups/:id/members', { params: group, body: { personIds: listed, since } });
    if (leaving.length > 0)
      await api.call('POST /home-groups/:id/leavers', { params: group, body: { personIds: leaving } });
  }

  return <ListDialog classId={classId} onImported={follow} onClose={onClose} />;
}
