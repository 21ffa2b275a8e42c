import { Checkbox, NativeSelect, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { listedIn } from '#core/text';
import { PictureField, useEntryId } from '#features/guide/browser';
import { deviceNow } from '#features/sync/browser';
import { useFields } from '#platform/browser/state';
import { FormDialog } from '#platform/browser/ui';
import type { Channel, ChannelDetails, NewsLink, Story } from '../domain';
import { api } from './api';

export function ChannelDialog({ channel, onClose }: { channel?: Channel; onClose(): void }): ReactNode {
  const { t } = useTranslation(['news', 'common']);
  const params = useEntryId(channel);
  const { values, set, bind } = useFields<ChannelDetails>(channel ?? { name: '', url: '', showsMedia: false });

  return (
    <FormDialog
      title={t(channel ? 'common:edit' : 'addChannel')}
      onSubmit={() => api.call('PUT /news-channels/:id', { params, body: values })}
      onClose={onClose}
    >
      <TextInput
        label={t('common:name')}
        description={t('nameHint')}
        required
        maxLength={120}
        data-autofocus
        {...bind('name')}
      />
      <TextInput label={t('feed')} description={t('feedHint')} inputMode="url" {...bind('url')} />
      <Checkbox
        label={t('showsMedia')}
        checked={values.showsMedia}
        onChange={(event) => set({ showsMedia: event.currentTarget.checked })}
      />
    </FormDialog>
  );
}

export function StoryDialog({
  channels,
  story,
  onClose,
}: {
  channels: Channel[];
  story?: Story;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation(['news', 'common']);
  const params = useEntryId(story);
  const { values, set, bind } = useFields({
    name: '',
    text: '',
    channelId: channels[0]?.id ?? '',
    pictureId: null,
    publishedAt: deviceNow(),
    ...story,
    addresses: story?.links.map(({ url }) => url).join('\n') ?? '',
  });

  const linkTo = (url: string): NewsLink =>
    story?.links.find((link) => link.url === url) ?? {
      url,
      label: '',
      kind: /\.(mp4|webm)(\?|$)/i.test(url) ? 'video' : 'page',
    };
  const body = { ...values, links: unique(listedIn(values.addresses, /\s/)).map(linkTo) };

  return (
    <FormDialog
      title={t(story ? 'common:edit' : 'write')}
      size="lg"
      onSubmit={() => api.call('PUT /news/:id', { params, body })}
      onClose={onClose}
    >
      <TextInput label={t('headline')} required maxLength={300} data-autofocus {...bind('name')} />
      <NativeSelect
        label={t('channel')}
        data={channels.map(({ id, name }) => ({ value: id, label: name }))}
        {...bind('channelId')}
      />
      <Textarea label={t('text')} rows={6} maxLength={20_000} {...bind('text')} />
      <Textarea label={t('links')} description={t('linksHint')} rows={2} {...bind('addresses')} />
      <PictureField value={values.pictureId} onChange={(pictureId) => set({ pictureId })} />
    </FormDialog>
  );
}
