import { Button } from '@mantine/core';
import { IconExternalLink, IconPhoto, IconPlayerPlay } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { EntryMenu, GuidePicture } from '#features/guide/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Prose, Section, Toolbar, WebLink } from '#platform/browser/ui';
import type { Channel, NewsLink, Story } from '../domain';
import { api } from './api';
import { StoryDialog } from './dialogs';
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

export function StoryCard({ story, channels }: { story: Story; channels: Channel[] }): ReactNode {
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
