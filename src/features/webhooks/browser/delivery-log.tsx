import { IconAlertTriangle, IconCheck, IconClock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Payload } from '#features/connections/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { Dialog, List, Pages, Row, Section, Tag, useDialog } from '#platform/browser/ui';
import type { Webhook, WebhookDelivery } from '../domain';
import { api } from './api';

const LOOKS = {
  waiting: { tone: 'yellow', icon: IconClock },
  delivered: { tone: 'green', icon: IconCheck },
  failed: { tone: 'red', icon: IconAlertTriangle },
} as const;

export function DeliveryLog({ webhook: { id, name } }: { webhook: Webhook }): ReactNode {
  const { t } = useTranslation('webhooks');
  const [[dialog, open], formats, { zone }] = [useDialog(), useFormats(), useViewer().site];

  function show({ type, payload }: WebhookDelivery): void {
    open((close) => (
      <Dialog title={type} size="lg" onClose={close}>
        <Payload label={t('sent')} text={JSON.stringify(JSON.parse(payload), null, 2)} />
      </Dialog>
    ));
  }

  function detailOf({ createdAt, tries, failure, dueAt }: WebhookDelivery): string {
    return dotted(
      formats.moment(createdAt, zone),
      tries > 1 && t('tries', { count: tries }),
      failure && reasonText(failure),
      failure && dueAt && t('next', { moment: formats.moment(dueAt, zone) }),
    );
  }

  return (
    <Section title={t('log', { name })}>
      <Pages<WebhookDelivery>
        queryKey={['deliveries', id]}
        load={(_, offset) => api.call('GET /webhooks/:id/deliveries', { params: { id }, query: { offset } })}
        empty={<List empty={t('noDeliveries')}>{[]}</List>}
      >
        {(items) => (
          <List>
            {items.map((one) => (
              <Row
                key={one.id}
                title={one.type}
                detail={detailOf(one)}
                tag={<Tag {...LOOKS[one.state]}>{t(`states.${one.state}`)}</Tag>}
                onClick={() => show(one)}
              />
            ))}
          </List>
        )}
      </Pages>
      {dialog}
    </Section>
  );
}
