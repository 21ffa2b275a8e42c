import { IconBuilding } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { SignInPolicySection, SitesSection, TokensSection } from '#features/accounts/browser';
import { BackupsSection } from '#features/backups/browser';
import { ShowFirstSteps } from '#features/first-steps/browser';
import { LedgerSection } from '#features/proofs/browser';
import { SitePoints } from '#features/reports/browser';
import { FreeDaysSection } from '#features/sessions/browser';
import { SignUpPolicySection } from '#features/sign-up/browser';
import { ProvidersSection } from '#features/single-sign-on/browser';
import { SiteScreen, useSites } from '#features/sites/browser';
import { useViewer } from '#platform/browser/state';
import { Columns, LinkList, Page, Section } from '#platform/browser/ui';
import { useDestinations } from '../destinations';
import { useMenu } from '../menu';

export { AuditScreen } from '#features/audit/browser';
export { BackupsScreen } from '#features/backups/browser';
export { AnnouncementsScreen } from '#features/notifications/browser';
export { DataProtectionScreen } from '#features/privacy/browser';
export { ApplicantsScreen } from '#features/sign-up/browser';
export { StatisticsScreen } from '#features/statistics/browser';
export { MessagesScreen } from '#features/support/browser';

function Menu(): ReactNode {
  const { t } = useTranslation(['menus', 'common']);
  const links = useMenu([
    'rules',
    'tablets',
    'documents',
    'communitySettings',
    'messages',
    'announcements',
    'connections',
    'access',
    'dataProtection',
    'audit',
    'statistics',
  ]);
  const hasSchool = useDestinations().some(({ to }) => to === '/school');

  return (
    <Section title={t('administration')}>
      <LinkList
        links={[
          hasSchool && {
            to: '/school',
            icon: IconBuilding,
            title: t('common:navigation.school'),
            detail: t('schoolHint'),
          },
          ...links,
        ]}
      />
      <ShowFirstSteps />
    </Section>
  );
}

export function Site(): ReactNode {
  const { runsInstallation, settings } = useViewer();
  const hasSeveralSites = useSites().length > 1;
  const hasClasses = settings.purpose !== 'events';

  return (
    <SiteScreen menu={<Menu />}>
      {hasClasses && <FreeDaysSection />}
      {hasClasses && <SitePoints />}
      <LedgerSection />
      {runsInstallation && <BackupsSection />}
      {runsInstallation && (settings.purpose !== 'teacher' || hasSeveralSites) && <SitesSection />}
    </SiteScreen>
  );
}

export function Access(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('access')} back={{ to: '/settings' }}>
      <Columns min={400} flow>
        <SignInPolicySection />
        <TokensSection />
        <SignUpPolicySection />
        <ProvidersSection />
      </Columns>
    </Page>
  );
}
