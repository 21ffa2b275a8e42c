import { Button } from '@mantine/core';
import { IconFileImport, IconUserMinus, IconUserPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, AddButton, List, Loaded, Row, Section, Stamp, useDialog } from '#platform/browser/ui';
import type { HomeGroupMember, HomeGroupOverview } from '../domain';
import { api } from './api';
import { ImportMembersDialog, JoinDialog, LeaveDialog } from './member-dialogs';

export function MembersSection({ group }: { group: HomeGroupOverview }): ReactNode {
  const { t } = useTranslation('timetable');
  const {
    year,
    classes: [firstClass],
  } = group;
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
        link={{ to: '/students/$personId', params: { personId: id } }}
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
      {firstClass && !year.closed && (
        <Button
          variant={query.data?.members.length === 0 ? 'filled' : 'default'}
          leftSection={<IconFileImport size={18} aria-hidden />}
          onClick={() => open((close) => <ImportMembersDialog group={group} classId={firstClass.id} onClose={close} />)}
        >
          {t('members.import')}
        </Button>
      )}
      <Loaded query={query}>
        {({ members }) => (
          <List empty={t(firstClass || year.closed ? 'members.none' : 'members.needsClass')}>
            {members.toSorted((a, b) => Number(!a.number) - Number(!b.number)).map(rowOf)}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
