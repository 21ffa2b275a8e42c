import { Button, NativeSelect } from '@mantine/core';
import { IconExternalLink, IconNews, IconPhoto, IconPlayerPlay } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { EmptyGuide, EntryMenu, FollowingTag, Guide, GuidePicture } from '#features/guide/browser';
import { useLinkStatus } from '#features/sync/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  AddButton,
  Card,
  Columns,
  EmptyState,
  List,
  OnDemand,
  Page,
  Pages,
  Prose,
  Row,
  Section,
  Toolbar,
  useCommand,
  useDialog,
  WebLink,
} from '#platform/browser/ui';
import type { Channel, News, NewsLink, Story } from '../domain';
import { api } from './api';
import { ChannelDialog, StoryDialog } from './dialogs';
import { newsSource } from './latest-news';
import styles from './news.module.css';

const BRIEF = 320;
const ICONS = { page: IconExternalLink, picture: IconPhoto, video: IconPlayerPlay };

function Media({ link: { kind, url, label } }: { link: NewsLink }): ReactNode {
  const [hasFailed, setFailed] = useState(false);
  if (hasFailed) return null;
  if (kind === 'picture')
    return <img className={styles.media} src={url} alt={label} loading="lazy" onError={() => setFailed(true)} />;

  // biome-ignore lint/a11y/useMediaCaption: feeds give no captions
  return <video className={styles.media} src={url} controls preload="none" />;
}

function StoryCard({ story, channels }: { story: Story; channels: Channel[] }): ReactNode {
  const { t } = useTranslation('news');
  const [isWhole, setWhole] = useState(story.text.length <= BRIEF && story.links.length <= 2);
  const [formats, { zone }, params] = [useFormats(), useViewer().site, { id: story.id }];

  const channel = channels.find(({ id }) => id === story.channelId);
  const isEmbedded = ({ kind, url }: NewsLink): boolean =>
    channel?.showsMedia === true && kind !== 'page' && url.startsWith('https:');
  const [media, links] = [story.links.filter(isEmbedded), story.links.filter((link) => !isEmbedded(link))].map((all) =>
    isWhole ? all : all.slice(0, 1),
  );
  const menu = (
    <EntryMenu
      name={story.name}
      editor={(close) => <StoryDialog channels={channels} story={story} onClose={close} />}
      remove={() => api.call('DELETE /news/:id', { params })}
      restore={() => api.call('PUT /news/:id', { params, body: story })}
    />
  );

  return (
    <article>
      <Card>
        <Section title={story.name} hint={dotted(channel?.name, formats.moment(story.publishedAt, zone))} action={menu}>
          <GuidePicture id={story.pictureId} />
          {media?.map((link) => (
            <Media key={link.url} link={link} />
          ))}
          <Prose>
            {isWhole || story.text.length <= BRIEF
              ? story.text
              : `${story.text.slice(0, BRIEF).replace(/\s\S*$/, '')}…`}
          </Prose>
          <Toolbar>
            {!isWhole && (
              <Button variant="light" onClick={() => setWhole(true)}>
                {t('readOn')}
              </Button>
            )}
            {links?.map(({ kind, url, label }) => (
              <WebLink key={url} href={url} icon={ICONS[kind]}>
                {dotted(label, url.split('/')[2])}
              </WebLink>
            ))}
          </Toolbar>
        </Section>
      </Card>
    </article>
  );
}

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
