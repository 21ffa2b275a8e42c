import { Button, NativeSelect } from '@mantine/core';
import { IconNews } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { EmptyGuide, EntryMenu, FollowingTag, Guide } from '#features/guide/browser';
import { useLinkStatus } from '#features/sync/browser';
import { useFields, useViewer } from '#platform/browser/state';
import {
  AddButton,
  Columns,
  EmptyState,
  List,
  OnDemand,
  Page,
  Pages,
  Row,
  Section,
  Toolbar,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { News, Story } from '../domain';
import { api } from './api';
import { ChannelDialog, StoryDialog } from './dialogs';
import { newsSource } from './latest-news';
import { StoryCard } from './story-card';

function Stories({ channels, items, hasMore }: News): ReactNode {
  const { t } = useTranslation('news');
  const { values, bind } = useFields({ channelId: '' });
  const [[dialog, open], viewer, { state }] = [useDialog(), useViewer(), useLinkStatus()];

  const channelId = values.channelId || undefined;
  const kept = items.filter((story) => story.channelId === (channelId ?? story.channelId));
  const cards = (stories: Story[]): ReactNode =>
    stories.map((story) => <StoryCard key={story.id} story={story} channels={channels} />);
  const rest = (
    <Pages<Story>
      queryKey={['news', channelId, kept.length]}
      load={(_, count) => api.call('GET /news', { query: { channelId, offset: kept.length + count } })}
      empty={null}
    >
      {cards}
    </Pages>
  );

  return (
    <Section>
      <Toolbar spread>
        <NativeSelect
          aria-label={t('channel')}
          data={[{ value: '', label: t('all') }, ...channels.map(({ id, name }) => ({ value: id, label: name }))]}
          {...bind('channelId')}
        />
        {isAdministrator(viewer) && (
          <AddButton
            label={t('write')}
            onClick={() => open((close) => <StoryDialog channels={channels} onClose={close} />)}
          />
        )}
      </Toolbar>
      {kept.length === 0 && !hasMore && <EmptyState icon={IconNews} title={t('none')} />}
      {cards(kept)}
      {hasMore && state !== 'offline' && (channelId ? rest : <OnDemand>{rest}</OnDemand>)}
      {dialog}
    </Section>
  );
}

function Channels({ channels }: News): ReactNode {
  const { t } = useTranslation('news');
  const [[dialog, open], run, manages] = [useDialog(), useCommand(), isAdministrator(useViewer())];

  return (
    <Section
      title={t('channels')}
      hint={t('channelsHint')}
      action={
        manages && (
          <AddButton
            short
            variant="default"
            label={t('addChannel')}
            onClick={() => open((close) => <ChannelDialog onClose={close} />)}
          />
        )
      }
    >
      <List>
        {channels.map((channel) => {
          const { id, name, isFollowed } = channel;
          const follow = (): void =>
            run(() =>
              api.call('PUT /news-channels/:id/following', { params: { id }, body: { isFollowed: !isFollowed } }),
            );

          return (
            <Row
              key={id}
              title={name}
              tag={<FollowingTag {...channel} />}
              after={
                <>
                  <Button variant={isFollowed ? 'light' : 'subtle'} aria-pressed={isFollowed} onClick={follow}>
                    {t(isFollowed ? 'following' : 'follow')}
                  </Button>
                  <EntryMenu
                    name={name}
                    editor={(close) => <ChannelDialog channel={channel} onClose={close} />}
                    remove={() => api.call('DELETE /news-channels/:id', { params: { id } })}
                  />
                </>
              }
            />
          );
        })}
      </List>
      {dialog}
    </Section>
  );
}

function NoChannels(): ReactNode {
  const { t } = useTranslation('news');
  const [dialog, open] = useDialog();

  return (
    <EmptyGuide icon={IconNews} title={t('none')} hint={t('noChannels')}>
      <AddButton label={t('addChannel')} onClick={() => open((close) => <ChannelDialog onClose={close} />)} />
      {dialog}
    </EmptyGuide>
  );
}

export function NewsScreen(): ReactNode {
  const { t } = useTranslation('news');

  return (
    <Page title={t('title')} back="history">
      <Guide source={newsSource}>
        {(news) =>
          news.channels.length === 0 ? (
            <NoChannels />
          ) : (
            <Columns min={400}>
              <Stories {...news} />
              <Channels {...news} />
            </Columns>
          )
        }
      </Guide>
    </Page>
  );
}
