import { Button } from '@mantine/core';
import { IconBooks, IconMessages, IconPlus, IconUser, IconUsers } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLock } from '#features/levels/browser';
import { Copied } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  EmptyState,
  List,
  OnDemand,
  Page,
  Pages,
  Row,
  Section,
  Tag,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { ConversationLine } from '../domain';
import { api } from './api';
import { DirectDialog, GroupDialog } from './contacts';
import { useLiveChat } from './live';

const ICONS = { direct: IconUser, group: IconUsers, study: IconBooks };

function Lines({ lines }: { lines: ConversationLine[] }): ReactNode {
  const { t } = useTranslation('chat');
  const [formats, { zone }] = [useFormats(), useViewer().site];

  return (
    <List>
      {lines.map(({ id, kind, name, lastText, lastAt, unread }) => {
        const KindIcon = ICONS[kind];

        return (
          <Row
            key={id}
            lead={<KindIcon aria-hidden />}
            title={name}
            detail={dotted(formats.moment(lastAt, zone), lastText)}
            tag={unread > 0 && <Tag tone="blue">{t('unread', { count: unread })}</Tag>}
            link={{ to: '/chat/$conversationId', params: { conversationId: id } }}
          />
        );
      })}
    </List>
  );
}

function BlockedSection(): ReactNode {
  const { t } = useTranslation('chat');
  const [{ data }, run] = [useQuery(api.query('GET /me/blocks')), useCommand()];
  if (!data?.people.length) return null;

  return (
    <Section title={t('blocked')}>
      <List>
        {data.people.map(({ id, name }) => (
          <Row
            key={id}
            title={name}
            after={
              <Button
                variant="subtle"
                onClick={() => run(() => api.call('PUT /me/blocks', { body: { personId: id, isBlocked: false } }))}
              >
                {t('unblock')}
              </Button>
            }
          />
        ))}
      </List>
    </Section>
  );
}

export function ConversationsScreen(): ReactNode {
  const { t } = useTranslation('chat');
  const [[dialog, open], lock] = [useDialog(), useLock('studyGroups')];
  const group = (kind: 'group' | 'study') => (): void => open((close) => <GroupDialog kind={kind} onClose={close} />);

  const write = (): void => open((close) => <DirectDialog onClose={close} />);
  const actions = [
    { label: t('new.direct'), icon: ICONS.direct, run: write },
    { label: t('new.group'), icon: ICONS.group, run: group('group') },
    lock.isOpen && { label: t('new.study'), icon: ICONS.study, run: group('study') },
  ];

  useLiveChat();

  return (
    <Page
      title={t('title')}
      actions={<ActionMenu name={t('write')} button={{ label: t('write'), icon: IconPlus }} actions={actions} />}
      narrow
    >
      <Copied name="conversations" query={api.query('GET /conversations')}>
        {({ items, hasMore }) => (
          <>
            {items.length > 0 ? (
              <Lines lines={items} />
            ) : (
              <EmptyState icon={IconMessages} title={t('none')}>
                <Button onClick={write}>{t('new.direct')}</Button>
              </EmptyState>
            )}
            {hasMore && (
              <OnDemand>
                <Pages<ConversationLine>
                  queryKey={['conversations']}
                  load={(_, count) => api.call('GET /conversations', { query: { offset: items.length + count } })}
                  empty={null}
                >
                  {(lines) => <Lines lines={lines} />}
                </Pages>
              </OnDemand>
            )}
          </>
        )}
      </Copied>
      <BlockedSection />
      {lock.notice}
      {dialog}
    </Page>
  );
}
