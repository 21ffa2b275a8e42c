import { Text } from '@mantine/core';
import { IconBan, IconLogout, IconPencil } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { ActionMenu, FormDialog, List, type MenuAction, Row, useCommand, useDialog } from '#platform/browser/ui';
import type { Conversation } from '../domain';
import { api } from './api';
import { GroupDialog } from './contacts';

function useBlockAction(): (member: Conversation['members'][number]) => MenuAction {
  const { t } = useTranslation('chat');
  const run = useCommand();

  return ({ id: personId, name, isBlocked }) => ({
    label: t(isBlocked ? 'unblock' : 'block'),
    icon: IconBan,
    run: () =>
      run(
        () => api.call('PUT /me/blocks', { body: { personId, isBlocked: !isBlocked } }),
        t(isBlocked ? 'nowUnblocked' : 'nowBlocked', { name }),
      ),
  });
}

export function Members({ conversation: { members, ownerId } }: { conversation: Conversation }): ReactNode {
  const { t } = useTranslation('chat');
  const [block, viewer] = [useBlockAction(), useViewer()];

  return (
    <List>
      {members.map((member) => (
        <Row
          key={member.id}
          title={member.name}
          detail={dotted(member.id === ownerId && t('runsIt'), member.isBlocked && t('isBlocked'))}
          after={<ActionMenu name={member.name} actions={[member.id !== viewer.id && block(member)]} />}
        />
      ))}
    </List>
  );
}

export function ConversationActions({ conversation }: { conversation: Conversation }): ReactNode {
  const { t } = useTranslation('chat');
  const [[dialog, open], block, viewer, navigate] = [useDialog(), useBlockAction(), useViewer(), useNavigate()];
  const { id, kind, name, ownerId, members } = conversation;

  function confirmLeaving(): void {
    const leave = (): Promise<void> =>
      api
        .call('DELETE /conversations/:id/membership', { params: { id } })
        .then(() => navigate({ to: '/chat', replace: true }));

    open((close) => (
      <FormDialog title={t('leave')} submitLabel={t('leave')} onSubmit={leave} onClose={close}>
        <Text>{t('leaveText')}</Text>
      </FormDialog>
    ));
  }

  const actions =
    kind === 'direct'
      ? members.filter((member) => member.id !== viewer.id).map(block)
      : [
          ownerId === viewer.id && {
            label: t('editGroup'),
            icon: IconPencil,
            run: () => open((close) => <GroupDialog kind={kind} group={conversation} onClose={close} />),
          },
          { label: t('leave'), icon: IconLogout, run: confirmLeaving },
        ];

  return (
    <>
      <ActionMenu name={name} actions={actions} />
      {dialog}
    </>
  );
}
