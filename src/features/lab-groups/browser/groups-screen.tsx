import { Button, NativeSelect } from '@mantine/core';
import { IconUsersGroup } from '@tabler/icons-react';
import { Link, useLocation } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v7 as newId } from 'uuid';
import { addDays } from '#core/time';
import { groupOn, isStaying, type Member } from '#features/classes/domain';
import { queueChange, SyncBadge, useLocal } from '#features/sync/browser';
import type { CarriedClass } from '#features/sync/domain';
import { useToday } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  AddButton,
  Columns,
  EmptyState,
  List,
  Page,
  Row,
  Section,
  toastError,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { GroupDialog, SessionDialog } from './dialogs';

function Members({ carried }: { carried: CarriedClass }): ReactNode {
  const { t } = useTranslation('lab-groups');
  const day = useToday();
  // Someone who was marked today changes group tomorrow.
  const groupOf = (member: Member): string | null => groupOn(member, addDays(day, 1));
  const [dialog, open] = useDialog();
  const members = carried.members.filter((member) => isStaying(member, day));
  const [shown, more] = useFirstItems(members);

  const groups = carried.groups.filter(({ archived }) => !archived);
  const choices = [{ value: '', label: t('noGroup') }, ...groups.map(({ id, name }) => ({ value: id, label: name }))];
  const sizes = groups.map(({ id, name }) => `${name}: ${members.filter((member) => groupOf(member) === id).length}`);
  const move = (personId: string, groupId: string): Promise<void> =>
    queueChange({
      id: newId(),
      kind: 'move',
      classId: carried.id,
      personIds: [personId],
      groupId: groupId || null,
      day,
    }).catch(toastError);

  return (
    <Section
      title={t('groups')}
      hint={dotted(...sizes) || t('noGroups')}
      action={
        <AddButton
          short
          variant="default"
          label={t('addGroup')}
          onClick={() => open((close) => <GroupDialog carried={carried} onClose={close} />)}
        />
      }
    >
      <List empty={t('nobody')}>
        {shown.map((member) => (
          <Row
            key={member.id}
            title={member.name}
            after={
              groups.length > 0 && (
                <NativeSelect
                  w={140}
                  mr={8}
                  aria-label={t('groupOf', member)}
                  data={choices}
                  value={groupOf(member) ?? ''}
                  onChange={(event) => move(member.id, event.currentTarget.value)}
                />
              )
            }
          />
        ))}
      </List>
      {more}
      {dialog}
    </Section>
  );
}

function Sessions({ carried }: { carried: CarriedClass }): ReactNode {
  const { t } = useTranslation(['lab-groups', 'common']);
  const formats = useFormats();
  const today = useToday();
  const [dialog, open] = useDialog();
  const all = useLocal((store) => store.sessions.where({ classId: carried.id }).sortBy('startsAt'), [carried.id]) ?? [];
  const [shown, more] = useFirstItems(
    all.filter(({ day, cancelled, free }) => day >= today && !cancelled && !free),
    5,
  );

  return (
    <Section
      title={t('sessions')}
      action={
        <AddButton
          short
          variant="default"
          label={t('addSession')}
          onClick={() => open((close) => <SessionDialog carried={carried} onClose={close} />)}
        />
      }
    >
      <List empty={t('noSessions')}>
        {shown.map((session) => (
          <Row
            key={session.id}
            title={carried.groups.find(({ id }) => id === session.groupId)?.name ?? t('common:wholeClass')}
            detail={dotted(
              formats.day(session.day, 'withWeekday'),
              formats.times(session),
              session.type && t(`common:sessionTypes.${session.type}`),
              session.room,
            )}
            link={{ to: '/roll/$sessionId', params: { sessionId: session.id } }}
          />
        ))}
      </List>
      {more}
      {dialog}
    </Section>
  );
}

/** It reads and writes the device's copy only, so all of it works with no network. */
export function GroupsScreen(): ReactNode {
  const { t } = useTranslation('lab-groups');
  const [classId, setClassId] = useState(useLocation().hash);
  const classes = useLocal((store) =>
    store.classes.filter((one) => one.canManage && !one.isCover && !one.archived).sortBy('name'),
  );
  const carried = classes?.find(({ id }) => id === classId) ?? classes?.[0];

  return (
    <Page title={t('title')} back="history" actions={<SyncBadge />}>
      {classes?.length === 0 && (
        <EmptyState icon={IconUsersGroup} title={t('noClasses')} text={t('noClassesText')}>
          <Button component={Link} to="/classes">
            {t('toClasses')}
          </Button>
        </EmptyState>
      )}
      {carried && (
        <>
          <NativeSelect
            label={t('class')}
            maw={420}
            data={classes?.map(({ id, name }) => ({ value: id, label: name }))}
            value={carried.id}
            onChange={(event) => setClassId(event.currentTarget.value)}
          />
          <Columns min={400}>
            <Sessions carried={carried} />
            <Members carried={carried} />
          </Columns>
        </>
      )}
    </Page>
  );
}
