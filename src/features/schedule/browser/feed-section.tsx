import { Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { API_PREFIX } from '#core/contract';
import { serverOrigin } from '#platform/browser/shell';
import { Card, Secret, Section, Toolbar, useCommand } from '#platform/browser/ui';
import { api } from './api';

export function FeedSection(): ReactNode {
  const { t } = useTranslation('schedule');
  const [{ data }, run] = [useQuery(api.query('GET /me/calendar-feed')), useCommand()];
  const [key, setKey] = useState('');
  if (!data) return null;

  return (
    <Section title={t('feed.title')} hint={t('feed.hint')}>
      <Card>
        {key && data.createdAt && (
          <>
            <Secret value={`${serverOrigin() || location.origin}${API_PREFIX}/calendar.ics?key=${key}`} />
            <Text size="sm" c="dimmed">
              {t('feed.once')}
            </Text>
          </>
        )}
        <Toolbar>
          <Button
            variant="default"
            onClick={() => run(() => api.call('POST /me/calendar-feed').then((made) => setKey(made.key)))}
          >
            {t(data.createdAt ? 'feed.renew' : 'feed.make')}
          </Button>
          {data.createdAt && (
            <Button variant="default" onClick={() => run(() => api.call('DELETE /me/calendar-feed'), t('feed.ended'))}>
              {t('feed.end')}
            </Button>
          )}
        </Toolbar>
      </Card>
    </Section>
  );
}
