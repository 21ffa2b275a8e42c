import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useKept } from '#features/guide/browser';
import { useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { List, Row, Section } from '#platform/browser/ui';
import { api } from './api';

export const newsSource = { name: 'news', query: api.query('GET /news') };

export function LatestNews(): ReactNode {
  const { t } = useTranslation('news');
  const [kept, formats, { zone }] = [useKept(newsSource), useFormats(), useViewer().site];
  if (!kept?.data.items.length) return null;

  return (
    <Section title={t('title')}>
      <List>
        {kept.data.items.slice(0, 2).map(({ id, name, publishedAt }) => (
          <Row key={id} title={name} detail={formats.moment(publishedAt, zone)} link={{ to: '/news' }} />
        ))}
      </List>
    </Section>
  );
}
