import { Group, Text } from '@mantine/core';
import {
  IconAlertTriangle,
  IconClock,
  IconKey,
  IconListSearch,
  IconPencil,
  IconPlayerPause,
  IconSend,
  IconTrash,
  IconWebhook,
} from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ConnectionCard, Introduction } from '#features/connections/browser';
import {
  AddButton,
  Columns,
  EmptyState,
  FormDialog,
  Loaded,
  Page,
  Section,
  Tag,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { Webhook } from '../domain';
import { api } from './api';
import { DeliveryLog } from './delivery-log';
import { SecretDialog, WebhookDialog } from './dialogs';

function WebhookCard({ webhook, onLog }: { webhook: Webhook; onLog(): void }): ReactNode {
  const { t } = useTranslation(['webhooks', 'common']);
  const [[dialog, open], run] = [useDialog(), useCommand()];
  const { name, url, topics, isOn, waiting, failed } = webhook;
  const params = { id: webhook.id };

  async function replaceSecret(): Promise<void> {
    const { secret } = await api.call('POST /webhooks/:id/secret', { params });
    open((close) => <SecretDialog secret={secret} onClose={close} />);
  }

  function remove(): void {
    open((close) => (
      <FormDialog
        title={name}
        submitLabel={t('common:remove')}
        onSubmit={() => api.call('DELETE /webhooks/:id', { params })}
        onClose={close}
      >
        <Text>{t('removeText')}</Text>
      </FormDialog>
    ));
  }

  const actions = [
    { label: t('showLog'), icon: IconListSearch, run: onLog },
    {
      label: t('sendNow'),
      icon: IconSend,
      run: () => run(() => api.call('POST /webhooks/:id/send', { params }).then(onLog)),
    },
    {
      label: t('common:edit'),
      icon: IconPencil,
      run: () => open((close) => <WebhookDialog webhook={webhook} onClose={close} />),
    },
    { label: t('replaceSecret'), icon: IconKey, run: () => run(replaceSecret) },
    { label: t('common:remove'), icon: IconTrash, run: remove },
  ];

  return (
    <ConnectionCard
      name={name}
      address={url}
      actions={actions}
      test={() => api.call('POST /webhooks/:id/test', { params })}
    >
      <Group gap="xs">
        {!isOn && (
          <Tag tone="yellow" icon={IconPlayerPause}>
            {t('isOff')}
          </Tag>
        )}
        {waiting > 0 && (
          <Tag tone="yellow" icon={IconClock}>
            {t('waiting', { count: waiting })}
          </Tag>
        )}
        {failed > 0 && (
          <Tag tone="red" icon={IconAlertTriangle}>
            {t('failed', { count: failed })}
          </Tag>
        )}
        {topics.map((topic) => (
          <Tag key={topic}>{t(`topics.${topic}`)}</Tag>
        ))}
      </Group>
      {dialog}
    </ConnectionCard>
  );
}

export function WebhooksScreen(): ReactNode {
  const { t } = useTranslation('webhooks');
  const [dialog, open] = useDialog();
  const [loggedId, setLoggedId] = useState<string>();
  const query = useQuery(api.query('GET /webhooks'));

  return (
    <Page title="Webhooks" back={{ to: '/settings/connections' }}>
      <Introduction text={t('hint')}>
        <AddButton label={t('add')} onClick={() => open((close) => <WebhookDialog onClose={close} />)} />
      </Introduction>
      <Loaded query={query}>
        {({ webhooks }) => {
          const logged = webhooks.find(({ id }) => id === loggedId) ?? webhooks[0];
          if (!logged) return <EmptyState icon={IconWebhook} title={t('none')} text={t('noneText')} />;

          return (
            <Columns min={400}>
              <Section title={t('receivers')}>
                {webhooks.map((one) => (
                  <WebhookCard key={one.id} webhook={one} onLog={() => setLoggedId(one.id)} />
                ))}
              </Section>
              <DeliveryLog key={logged.id} webhook={logged} />
            </Columns>
          );
        }}
      </Loaded>
      {dialog}
    </Page>
  );
}
