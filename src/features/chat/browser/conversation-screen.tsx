import { Button } from '@mantine/core';
import { useDocumentVisibility } from '@mantine/hooks';
import { IconLock } from '@tabler/icons-react';
import { useParams } from '@tanstack/react-router';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, SCHOLARS } from '#core/actor';
import { Copied, discardRequests, flushRequests, queueRequest, useRequests } from '#features/sync/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Notice, Page, Pages, Segments, useDialog } from '#platform/browser/ui';
import { type Conversation, type Message, messageIdOf, type Outgoing } from '../domain';
import { api } from './api';
import { Bubbles, UnsentBubble } from './bubbles';
import styles from './chat.module.css';
import { Composer } from './composer';
import { useLiveChat } from './live';
import { ConversationActions, Members } from './members';
import { SharedMaterials } from './shared-materials';

type Opened = Conversation & { items: Message[]; hasMore: boolean };

/** Someone further up than this is reading, and is not pulled down by news. */
const NEAR_END_PX = 400;
const BRIDGE_MS = 5000;

function scrollToEnd(): void {
  scrollTo(0, document.documentElement.scrollHeight);
}

type Listing = Pick<Opened, 'items' | 'hasMore'>;

/** The latest messages, which the device has too, until someone asks for more. */
function History({
  conversationId: id,
  latest,
  children,
}: {
  conversationId: string;
  latest: Listing;
  children(messages: Message[]): ReactNode;
}): ReactNode {
  const { t } = useTranslation();
  const [isLong, setLong] = useState(false);
  const before = (last?: Message): Promise<Listing> =>
    api.call('GET /conversations/:id/messages', { params: { id }, query: { before: last?.number } });

  async function load(last: Message | null): Promise<Listing> {
    const items = last ? [] : (await before()).items;
    const earlier = await before(last ?? items.at(-1));

    return { ...earlier, items: [...items, ...earlier.items] };
  }

  if (isLong)
    return (
      <Pages<Message> queryKey={['messages', id]} load={load} empty={null}>
        {children}
      </Pages>
    );

  return (
    <>
      {children(latest.items)}
      {latest.hasMore && (
        <Button variant="subtle" onClick={() => setLong(true)}>
          {t('showMore')}
        </Button>
      )}
    </>
  );
}

function Messages({ opened: { id, kind, canWrite, items, hasMore } }: { opened: Opened }): ReactNode {
  const { t } = useTranslation('chat');
  const [[dialog, open], viewer, requests = [], isSeen] = [
    useDialog(),
    useViewer(),
    useRequests(id),
    useDocumentVisibility() === 'visible',
  ];
  const [params, number, showsNames] = [{ id }, items[0]?.number ?? 0, kind !== 'direct'];

  // These bridge the moment between leaving the outbox and coming back from the server.
  const [sent, setSent] = useState<Outgoing[]>([]);
  const hasArrived = ({ key }: Outgoing): boolean =>
    items.some((message) => message.id === messageIdOf(viewer.id, key));
  const queued = requests.map(({ input, refusal }) => ({ ...(input.body as Outgoing), refusal }));
  const unsent = [...sent.filter(({ key }) => !requests.some((request) => request.id === key)), ...queued].filter(
    (one) => !hasArrived(one),
  );
  if (sent.some(hasArrived)) setSent(sent.filter((one) => !hasArrived(one)));

  async function send(body: Outgoing): Promise<void> {
    await queueRequest({ id: body.key, topic: id, route: 'POST /conversations/:id/messages', input: { params, body } });
    setSent((before) => [...before, body]);
    requestAnimationFrame(scrollToEnd);
    void flushRequests();
  }

  function discard(key: string): void {
    setSent(sent.filter((one) => one.key !== key));
    void discardRequests([key]);
  }

  useEffect(() => {
    const timer = sent.length > 0 && requests.length === 0 ? setTimeout(setSent, BRIDGE_MS, []) : undefined;

    return () => clearTimeout(timer);
  }, [sent.length, requests.length]);
  useEffect(() => void requestAnimationFrame(scrollToEnd), []);
  useEffect(() => {
    if (!isSeen || number === 0) return;

    if (document.documentElement.scrollHeight - scrollY - innerHeight < NEAR_END_PX) scrollToEnd();
    api.call('PUT /conversations/:id/read', { params: { id }, body: { number } }).catch(() => {});
  }, [id, number, isSeen]);

  return (
    <>
      <div className={styles.messages} role="log" aria-label={t('title')}>
        {unsent.toReversed().map(({ key, ...message }) => (
          <UnsentBubble key={key} {...message} onDiscard={() => discard(key)} />
        ))}
        <History conversationId={id} latest={{ items, hasMore }}>
          {(messages) => <Bubbles messages={messages} showsNames={showsNames} open={open} />}
        </History>
      </div>
      {canWrite ? <Composer onSend={send} /> : <Notice icon={IconLock}>{t('closed')}</Notice>}
      {dialog}
    </>
  );
}

function OpenConversation({ opened }: { opened: Opened }): ReactNode {
  const { t } = useTranslation('chat');
  const [view, setView] = useState<'messages' | 'materials' | 'members'>('messages');
  const [hasLibrary, viewer] = [useArea('library'), useViewer()];
  const hasMaterials = opened.kind === 'study' && hasLibrary && hasRole(viewer, SCHOLARS);
  const options = (['messages', 'materials', 'members'] as const)
    .filter((name) => hasMaterials || name !== 'materials')
    .map((value) => ({ value, label: t(`views.${value}`) }));

  return (
    <Page
      title={opened.name}
      tabTitle={t('title')}
      back={{ to: '/chat' }}
      actions={<ConversationActions conversation={opened} />}
      narrow
    >
      {opened.kind !== 'direct' && <Segments label={opened.name} options={options} value={view} onChoose={setView} />}
      {/* Hidden, so that what is being written stays. */}
      <div style={{ display: view === 'messages' ? 'contents' : 'none' }}>
        <Messages opened={opened} />
      </div>
      {view === 'materials' && <SharedMaterials conversationId={opened.id} />}
      {view === 'members' && <Members conversation={opened} />}
    </Page>
  );
}

export function ConversationScreen(): ReactNode {
  const { conversationId: id } = useParams({ from: '/app/chat/$conversationId' });
  const params = { id };

  async function queryFn(): Promise<Opened> {
    const [conversation, messages] = await Promise.all([
      api.call('GET /conversations/:id', { params }),
      api.call('GET /conversations/:id/messages', { params }),
    ]);

    return { ...conversation, ...messages };
  }

  useLiveChat();

  return (
    <Copied name={`conversation ${id}`} query={{ queryKey: ['conversation', id], queryFn }}>
      {(opened) => <OpenConversation opened={opened} />}
    </Copied>
  );
}
