import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { LinkTabs, Loaded, Notice, Page } from '#platform/browser/ui';
import type { Classroom } from '../domain';
import { api } from './api';
import { Posts } from './posts';
import { PrivateComments } from './private-comments';

const TABS = ['stream', 'work', 'lectures', 'private'] as const;

export function ClassroomScreen({ work }: { work(classroom: Classroom): ReactNode }): ReactNode {
  const { t } = useTranslation('classroom');
  const { classId, tab } = useParams({ from: '/app/classroom/$classId/$tab' });
  const query = useQuery(api.query('GET /classes/:id/classroom', { params: { id: classId } }));

  const tabs = TABS.filter((name) => name !== 'private' || query.data?.threads.length).map((name) => ({
    label: t(`tabs.${name}`),
    link: { to: '/classroom/$classId/$tab', params: { classId, tab: name } } as const,
  }));

  return (
    <Page title={query.data?.name ?? t('title')} subtitle={t('title')} back="history" narrow>
      <Loaded query={query}>
        {(classroom) => (
          <>
            <LinkTabs label={t('title')} tabs={tabs} />
            {classroom.archived && <Notice tone="yellow">{t('archived')}</Notice>}
            {tab === 'stream' && <Posts classroom={classroom} />}
            {tab === 'work' && work(classroom)}
            {tab === 'lectures' && <Posts classroom={classroom} lectures />}
            {tab === 'private' && <PrivateComments classroom={classroom} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}
