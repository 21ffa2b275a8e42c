import {
  IconAlertTriangle,
  IconCash,
  IconChartBar,
  IconDoorEnter,
  IconFileCheck,
  IconId,
  IconLayoutDashboard,
  IconReportAnalytics,
  IconTable,
  IconUsersGroup,
} from '@tabler/icons-react';
import { useLocation, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff, isSupervisor } from '#core/actor';
import { CardScreen, DayRulesSection, FamilyScreen, StudentSearch } from '#features/absences/browser';
import { AskButton, ExcusesSection } from '#features/excuses/browser';
import { InboxButton } from '#features/notifications/browser';
import { GuardiansSection } from '#features/people/browser';
import { RollRulesSection } from '#features/supervision/browser';
import { SyncBadge } from '#features/sync/browser';
import { FollowUpsSection, WarningRulesSection } from '#features/warnings/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, LinkList, Page } from '#platform/browser/ui';

export { SiteReportScreen } from '#features/absences/browser';
export { ExcusesScreen } from '#features/excuses/browser';
export { BoardScreen, OpeningScreen } from '#features/supervision/browser';
export { AtRiskScreen } from '#features/warnings/browser';

type Entry = 'board' | 'open' | 'excuses' | 'atRisk' | 'timetable' | 'groups' | 'cards' | 'siteReport';

export function School(): ReactNode {
  const { t } = useTranslation(['menus', 'common']);
  const supervises = isSupervisor(useViewer());
  const hasTimetable = useArea('timetable');
  const words = (name: Entry): { title: string; detail: string } => ({ title: t(name), detail: t(`${name}Hint`) });

  return (
    <Page title={t('common:navigation.school')} narrow>
      <StudentSearch />
      <LinkList
        links={[
          supervises && { to: '/board', icon: IconLayoutDashboard, ...words('board') },
          hasTimetable && { to: '/open', icon: IconDoorEnter, ...words('open') },
          useArea('excuses') && { to: '/excuses', icon: IconFileCheck, ...words('excuses') },
          useArea('warnings') && { to: '/at-risk', icon: IconAlertTriangle, ...words('atRisk') },
          { to: '/groups', icon: IconUsersGroup, ...words('groups') },
          useArea('cards') && { to: '/cards', icon: IconId, ...words('cards') },
          hasTimetable && { to: '/timetable', icon: IconTable, ...words('timetable') },
          supervises && { to: '/school/report', icon: IconChartBar, ...words('siteReport') },
        ]}
      />
    </Page>
  );
}

/** For guardians and supervisors. Fees are no business of the latter. */
function FileLinks({ personId }: { personId: string }): ReactNode {
  const isFamily = !isStaff(useViewer());
  const { t } = useTranslation('menus');
  const params = { personId };
  const links = [
    useArea('grades') && { to: '/records/$personId' as const, params, icon: IconReportAnalytics, title: t('record') },
    useArea('fees') && isFamily && { to: '/fees/$personId' as const, params, icon: IconCash, title: t('fees') },
  ];

  return links.some(Boolean) && <LinkList links={links} />;
}

export function Student(): ReactNode {
  const { personId } = useParams({ from: '/app/students/$personId' });
  const viewer = useViewer();
  const [hasExcuses, hasWarnings] = [useArea('excuses'), useArea('warnings')];

  return (
    <CardScreen
      personId={personId}
      below={({ person, isTaught }) => (
        <>
          {(isSupervisor(viewer) || !isStaff(viewer)) && viewer.id !== personId && <FileLinks personId={personId} />}
          {hasExcuses && <ExcusesSection person={person} />}
          {hasWarnings && isTaught && viewer.id !== personId && <FollowUpsSection personId={personId} />}
          {isTaught && <GuardiansSection personId={personId} />}
        </>
      )}
    />
  );
}

export function Family(): ReactNode {
  const { t } = useTranslation();
  const isHome = useLocation({ select: ({ pathname }) => pathname === '/' });

  return (
    <FamilyScreen
      title={t(isHome ? 'navigation.today' : 'navigation.family')}
      actions={
        <>
          <SyncBadge />
          <InboxButton />
        </>
      }
      controls={(child) => <AskButton people={[child]} />}
    />
  );
}

export function Rules(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('rules')} back={{ to: '/settings' }}>
      <Columns min={400} flow>
        <RollRulesSection />
        <DayRulesSection />
        {useArea('warnings') && <WarningRulesSection />}
      </Columns>
    </Page>
  );
}
