import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole } from '#core/actor';
import { type Area, OFFICE_AREAS } from '#core/areas';
import { useViewer } from '#platform/browser/state';
import { Card, Form, Loaded, Page, Section, Toolbar, toast, useCommand } from '#platform/browser/ui';
import { CHANNELS, type Preferences, TOPIC_NAMES, TOPICS, type Topic } from '../domain';
import { api } from './api';
import { HAS_PUSH, subscribeToPush } from './subscribe';

/** A topic is left out where all the areas that send it are switched off. */
const SENDERS: Partial<Record<Topic, readonly Area[]>> = {
  excuse: ['excuses'],
  warning: ['warnings'],
  studies: OFFICE_AREAS,
  office: OFFICE_AREAS,
  classroom: ['classroom', 'contests'],
  chat: ['chat'],
  news: ['campus'],
};

function TopicChoices({ preferences }: { preferences: Preferences }): ReactNode {
  const { t } = useTranslation(['notifications', 'common']);
  const viewer = useViewer();
  const [muted, setMuted] = useState(preferences.muted);
  const offered = CHANNELS.filter((channel) => channel !== 'mail' || preferences.mailTo);

  const topics = TOPIC_NAMES.filter(
    (topic) =>
      hasRole(viewer, TOPICS[topic].roles) && !SENDERS[topic]?.every((area) => viewer.settings.areasOff.includes(area)),
  );

  const chosenFor = (topic: Topic): string[] =>
    CHANNELS.filter(
      (channel) =>
        TOPICS[topic].always === channel || !muted.some((one) => one.topic === topic && one.channel === channel),
    );

  function choose(topic: Topic, chosen: string[]): void {
    const off = CHANNELS.filter((channel) => !chosen.includes(channel)).map((channel) => ({ topic, channel }));

    setMuted([...muted.filter((one) => one.topic !== topic), ...off]);
  }

  return (
    <Form
      onSubmit={() => api.call('PUT /me/notification-preferences', { body: { muted } })}
      onDone={() => toast(t('common:saved'))}
    >
      {topics.map((topic) => (
        <Checkbox.Group
          key={topic}
          label={t(`topics.${topic}`)}
          value={chosenFor(topic)}
          onChange={(chosen) => choose(topic, chosen)}
        >
          <Group gap="0 20px">
            {offered.map((channel) => (
              <Checkbox
                key={channel}
                value={channel}
                label={t(`channels.${channel}`)}
                disabled={TOPICS[topic].always === channel}
              />
            ))}
          </Group>
        </Checkbox.Group>
      ))}
    </Form>
  );
}

function PushSwitch({ hasPush, pushKey }: Preferences): ReactNode {
  const { t } = useTranslation('notifications');
  const run = useCommand();
  if (!HAS_PUSH) return <Text>{t('push.unsupported')}</Text>;

  return (
    <>
      <Text>{t(hasPush ? 'push.on' : 'push.off')}</Text>
      <Toolbar>
        <Button
          variant={hasPush ? 'default' : 'filled'}
          onClick={() => run(() => (hasPush ? api.call('DELETE /me/push') : subscribeToPush(pushKey)))}
        >
          {t(hasPush ? 'push.turnOff' : 'push.turnOn')}
        </Button>
      </Toolbar>
    </>
  );
}

export function PreferencesScreen(): ReactNode {
  const { t } = useTranslation(['notifications', 'menus']);
  const query = useQuery(api.query('GET /me/notification-preferences'));

  return (
    <Page title={t('menus:notifications')} back="history" narrow>
      <Loaded query={query}>
        {(preferences) => (
          <>
            <Section title={t('push.title')}>
              <Card>
                <PushSwitch {...preferences} />
              </Card>
            </Section>
            <Section
              title={t('choose')}
              hint={preferences.mailTo ? t('chooseHint', { email: preferences.mailTo }) : t('chooseHintNoMail')}
            >
              <Card>
                <TopicChoices preferences={preferences} />
              </Card>
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}
