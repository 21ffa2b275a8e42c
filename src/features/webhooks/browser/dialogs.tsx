import { Button, Checkbox, Stack, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TECHNICAL } from '#features/connections/browser';
import { useFields } from '#platform/browser/state';
import { Dialog, Form, Secret } from '#platform/browser/ui';
import type { Webhook, WebhookDetails, WebhookTopic } from '../domain';
import { WEBHOOK_TOPICS } from '../domain';
import { api } from './api';

export function SecretDialog({ secret, onClose }: { secret: string; onClose(): void }): ReactNode {
  const { t } = useTranslation(['webhooks', 'common']);

  return (
    <Dialog title={t('secret')} onClose={onClose}>
      <Stack>
        <Text>{t('secretHint')}</Text>
        <Secret value={secret} />
        <Button onClick={onClose}>{t('common:done')}</Button>
      </Stack>
    </Dialog>
  );
}

export function WebhookDialog({ webhook, onClose }: { webhook?: Webhook; onClose(): void }): ReactNode {
  const { t } = useTranslation(['webhooks', 'common']);
  const { values, set, bind } = useFields<WebhookDetails>(
    webhook ?? { name: '', url: '', topics: [...WEBHOOK_TOPICS], isOn: true },
  );
  const [secret, setSecret] = useState<string>();
  if (secret) return <SecretDialog secret={secret} onClose={onClose} />;

  function save(): Promise<void> {
    return webhook
      ? api.call('PUT /webhooks/:id', { params: webhook, body: values }).then(onClose)
      : api.call('POST /webhooks', { body: values }).then((made) => setSecret(made.secret));
  }

  return (
    <Dialog title={webhook?.name ?? t('add')} onClose={onClose}>
      <Form onSubmit={save} onCancel={onClose}>
        <TextInput label={t('common:name')} required maxLength={60} data-autofocus {...bind('name')} />
        <TextInput label={t('address')} type="url" required {...TECHNICAL} {...bind('url')} />
        <Checkbox.Group
          label={t('tellOf')}
          value={values.topics}
          onChange={(topics) => set({ topics: topics as WebhookTopic[] })}
        >
          {WEBHOOK_TOPICS.map((topic) => (
            <Checkbox key={topic} value={topic} label={t(`topics.${topic}`)} />
          ))}
        </Checkbox.Group>
        <Checkbox
          label={t('isOn')}
          checked={values.isOn}
          onChange={(event) => set({ isOn: event.currentTarget.checked })}
        />
      </Form>
    </Dialog>
  );
}
