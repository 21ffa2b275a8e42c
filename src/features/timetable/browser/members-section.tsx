import { NativeSelect, TextInput } from '@mantine/core';
import { IconUserMinus, IconUserPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PeoplePicker, type PickedPerson } from '#features/people/browser';
import { useFields, useToday } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  FormDialog,
  List,
  Loaded,
  Row,
  Section,
  Stamp,
  toast,
  useDialog,
} from '#platform/browser/ui';
import type { HomeGroupMember, HomeGroupOverview } from '../domain';
import { api, classApi } from './api';
import { classChoices } from './choices';

interface MemberDialogProps {
  group: HomeGroupOverview;
  member?: HomeGroupMember;
  onClose(): void;
}

function JoinDialog({ group, member, onClose }: MemberDialogProps): ReactNode {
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
      <NativeSelect
        label={t('members.ofClass')}
        description={t('members.ofClassHint')}
        data={classChoices(classes, t('classes.choose'))}
        {...bind('classId')}
      />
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

function LeaveDialog({ group, member, onClose }: Required<MemberDialogProps>): ReactNode {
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

export function MembersSection({ group }: { group: HomeGroupOverview }): ReactNode {
  const { t } = useTranslation('timetable');
  const { year } = group;
  const formats = useFormats();
  const [dialog, open] = useDialog();
  const query = useQuery(api.query('GET /home-groups/:id/members', { params: { id: group.id } }));

  const join = (member?: HomeGroupMember): void =>
    open((close) => <JoinDialog group={group} member={member} onClose={close} />);
  const leave = (member: HomeGroupMember): void =>
    open((close) => <LeaveDialog group={group} member={member} onClose={close} />);

  function rowOf(member: HomeGroupMember): ReactNode {
    const { id, name, number, externalId, firstDay, lastDay } = member;
    const action = lastDay
      ? { label: t('members.bringBack'), icon: IconUserPlus, run: () => join(member) }
      : { label: t('members.remove'), icon: IconUserMinus, run: () => leave(member) };

    return (
      <Row
        key={id}
        lead={<Stamp top={String(number ?? '–')} bottom="" />}
        title={name}
        detail={dotted(
          externalId,
          firstDay && firstDay > year.firstDay && t('members.from', { day: formats.day(firstDay) }),
          lastDay && (lastDay < year.lastDay || !year.closed) && t('members.until', { day: formats.day(lastDay) }),
        )}
        after={!year.closed && <ActionMenu name={name} actions={[action]} />}
      />
    );
  }

  return (
    <Section
      title={t('members.title')}
      hint={query.data && t('members.hint', { day: formats.day(query.data.day) })}
      action={!year.closed && <AddButton short variant="default" label={t('members.add')} onClick={() => join()} />}
    >
      <Loaded query={query}>
        {({ members }) => (
          <List empty={t('members.none')}>
            {members.toSorted((a, b) => Number(!a.number) - Number(!b.number)).map(rowOf)}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
