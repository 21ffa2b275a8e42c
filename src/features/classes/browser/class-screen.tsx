import { useQuery } from '@tanstack/react-query';
import { Outlet, useParams } from '@tanstack/react-router';
import { createContext, type ReactNode, Suspense, use } from 'react';
import { useTranslation } from 'react-i18next';
import { useArea } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { LinkTabs, Loaded, Loading, Notice, Page } from '#platform/browser/ui';
import type { ClassOverview } from '../domain';
import { api } from './api';

const OpenClass = createContext<ClassOverview | null>(null);

/** For the tabs of a class's screen. */
export function useOpenClass(): ClassOverview {
  return use(OpenClass) as ClassOverview;
}

/** `membership` is shown to a student. */
export function ClassScreen({ lead, membership }: { lead: ReactNode; membership: ReactNode }): ReactNode {
  const { t } = useTranslation('classes');
  const hasGrades = useArea('grades');
  const params = useParams({ from: '/app/classes/$classId' });
  const query = useQuery(api.query('GET /classes/:id', { params: { id: params.classId } }));
  const { name = t('class'), code, teachers = [] } = query.data ?? {};

  const tabs = [
    { label: t('tabs.sessions'), link: { to: '/classes/$classId', params } },
    { label: t('tabs.people'), link: { to: '/classes/$classId/people', params } },
    { label: t('tabs.report'), link: { to: '/classes/$classId/report', params } },
    { label: t('tabs.grades'), link: { to: '/classes/$classId/grades', params } },
    { label: t('tabs.settings'), link: { to: '/classes/$classId/settings', params } },
  ] as const;

  return (
    <Page
      title={name}
      subtitle={dotted(code !== name && code, ...teachers.map((teacher) => teacher.name))}
      back={{ to: '/classes' }}
    >
      <Loaded query={query}>
        {(overview) => (
          <OpenClass value={overview}>
            {lead}
            {overview.canManage ? (
              <LinkTabs label={t('class')} tabs={tabs.filter(({ link }) => hasGrades || !link.to.endsWith('grades'))} />
            ) : (
              membership
            )}
            {overview.archived && <Notice tone="yellow">{t('isArchived')}</Notice>}
            <Suspense fallback={<Loading />}>
              <Outlet />
            </Suspense>
          </OpenClass>
        )}
      </Loaded>
    </Page>
  );
}
