import { Checkbox } from '@mantine/core';
import { IconCalendar, IconUserMinus, IconUserPlus, IconUsersGroup } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { addDays, type Day } from '#core/time';
import { Avatar } from '#features/people/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, type OpenDialog, Row, Tag, useCommand } from '#platform/browser/ui';
import { type Enrolment, groupOn, isStaying, type Member } from '../domain';
import { api } from './api';
import { useOpenClass } from './class-screen';
import { DaysDialog, MoveDialog } from './member-dialogs';

interface MemberRowProps {
  member: Member;
  today: Day;
  open: OpenDialog;
  /** Only while people are being picked. */
  picked?: boolean;
  onPick(): void;
}

export function MemberRow({ member, today, open, picked, onPick }: MemberRowProps): ReactNode {
  const { t } = useTranslation('classes');
  const formats = useFormats();
  const run = useCommand();
  const { id, groups } = useOpenClass();

  const stay = member.enrolments.findLast((enrolment) => enrolment.groupId === null) as Enrolment;
  const stays = isStaying(member, today);
  // Someone who was marked today changes group tomorrow.
  const group = groups.find((one) => one.id === (groupOn(member, addDays(today, 1)) ?? groupOn(member, today)));
  const personIds = [member.id];

  const editDays = (leavingOn?: Day): void =>
    open((close) => <DaysDialog {...{ member, stay, leavingOn }} onClose={close} />);
  const actions = [
    stays &&
      groups.length > 0 && {
        label: t('members.move'),
        icon: IconUsersGroup,
        run: () => open((close) => <MoveDialog personIds={personIds} onClose={close} />),
      },
    { label: t('members.days'), icon: IconCalendar, run: () => editDays() },
    stays
      ? { label: t('members.leave'), icon: IconUserMinus, run: () => editDays(today) }
      : {
          label: t('members.rejoin'),
          icon: IconUserPlus,
          run: () => run(() => api.call('POST /classes/:id/enrolments', { params: { id }, body: { personIds } })),
        },
  ];

  return (
    <Row
      before={picked !== undefined && <Checkbox px="sm" aria-label={member.name} checked={picked} onChange={onPick} />}
      lead={<Avatar person={member} />}
      title={member.name}
      detail={dotted(
        member.externalId,
        stay.firstDay && t('members.from', { day: formats.day(stay.firstDay) }),
        stay.lastDay && t('members.until', { day: formats.day(stay.lastDay) }),
      )}
      tag={group && <Tag tone="blue">{group.name}</Tag>}
      link={picked === undefined ? { to: '/people/$personId', params: { personId: member.id } } : undefined}
      after={<ActionMenu name={member.name} actions={actions} />}
    />
  );
}
