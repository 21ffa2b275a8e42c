import { IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { ActionMenu, List, Row, Section, Tag, useCommand } from '#platform/browser/ui';
import { api } from './api';

export function FeedsSection(): ReactNode {
  const { t } = useTranslation('events');
  const { zone } = useViewer().site;
  const [formats, run] = [useFormats(), useCommand()];
  const { feeds = [] } = useQuery(api.query('GET /event-feeds')).data ?? {};
  if (feeds.length === 0) return null;

  return (
    <Section title={t('feeds.title')}>
      <List>
        {feeds.map(({ id, url, readAt, failure }) => {
          const { host, pathname } = new URL(url);
          const name = `${host}/…/${pathname.split('/').at(-1)}`;
          const stop = (): void =>
            run(() => api.call('DELETE /event-feeds/:id', { params: { id } }), t('feeds.stopped'));

          return (
            <Row
              key={id}
              title={name}
              detail={dotted(
                t('feeds.readAt', { moment: formats.moment(readAt, zone) }),
                failure && reasonText(failure),
              )}
              tag={failure && <Tag tone="red">{t('feeds.failing')}</Tag>}
              after={<ActionMenu name={name} actions={[{ label: t('feeds.stop'), icon: IconTrash, run: stop }]} />}
            />
          );
        })}
      </List>
    </Section>
  );
}
