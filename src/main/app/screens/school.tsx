import { IconCash, IconReportAnalytics } from '@tabler/icons-react';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff, isSupervisor } from '#core/actor';
import { CardScreen, Children, DayRulesSection, StudentSearch } from '#features/absences/browser';
import { AskButton, ExcusesSection } from '#features/excuses/browser';
import { GuardiansSection } from '#features/people/browser';
import { RollRulesSection } from '#features/supervision/browser';
import { TodayPage } from '#features/today/browser';
import { FollowUpsSection, WarningRulesSection } from '#features/warnings/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, LinkList, Page } from '#platform/browser/ui';
import { useMenu } from '../menu';

export { SiteReportScreen } from '#features/absences/browser';
export { ExcusesScreen } from '#features/excuses/browser';
export { BoardScreen, OpeningScreen } from '#features/supervision/browser';
export { AtRiskScreen } from '#features/warnings/browser';

export function School(): ReactNode {
  const { t } = useTranslation();

  return (
    <Page title={t('navigation.school')} narrow>
      <StudentSearch />
      <LinkList links={useMenu(['board', 'open', 'excuses', 'atRisk', 'groups', 'cards', 'timetable', 'siteReport'])} />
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

const children = <Children controls={(child) => <AskButton people={[child]} />} />;

export function Family(): ReactNode {
  const { t } = useTranslation();

  return (
    <Page title={t('navigation.family')} narrow>
      {children}
    </Page>
  );
}

export function FamilyToday(): ReactNode {
  return <TodayPage narrow>{children}</TodayPage>;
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
