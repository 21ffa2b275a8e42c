import {
  IconBuilding,
  IconChartBar,
  IconDeviceTablet,
  IconId,
  IconInbox,
  IconListSearch,
  IconLockAccess,
  IconMessages,
  IconPlugConnected,
  IconScale,
  IconShieldLock,
  IconSpeakerphone,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { SignInPolicySection, SitesSection, TokensSection } from '#features/accounts/browser';
import { BackupsSection } from '#features/backups/browser';
import { LedgerSection } from '#features/proofs/browser';
import { SitePoints } from '#features/reports/browser';
import { FreeDaysSection } from '#features/sessions/browser';
import { SignUpPolicySection } from '#features/sign-up/browser';
import { ProvidersSection } from '#features/single-sign-on/browser';
import { SiteScreen } from '#features/sites/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, LinkList, Page, Section } from '#platform/browser/ui';
import { hasCommunity } from '../destinations';

export { AuditScreen } from '#features/audit/browser';
export { BackupsScreen } from '#features/backups/browser';
export { AnnouncementsScreen } from '#features/notifications/browser';
export { DataProtectionScreen } from '#features/privacy/browser';
export { ApplicantsScreen } from '#features/sign-up/browser';
export { StatisticsScreen } from '#features/statistics/browser';
export { MessagesScreen } from '#features/support/browser';

function Menu(): ReactNode {
  const { t } = useTranslation(['menus', 'common']);
  const hasSupport = useArea('support');

  return (
    <Section title={t('administration')}>
      <LinkList
        links={[
          { to: '/school', icon: IconBuilding, title: t('common:navigation.school'), detail: t('schoolHint') },
          { to: '/settings/rules', icon: IconScale, title: t('rules'), detail: t('rulesHint') },
          useArea('cards') && {
            to: '/settings/tablets',
            icon: IconDeviceTablet,
            title: t('tablets'),
            detail: t('tabletsHint'),
          },
          useArea('events') && {
            to: '/settings/documents',
            icon: IconId,
            title: t('documents'),
            detail: t('documentsHint'),
          },
          hasCommunity(useViewer()) && {
            to: '/settings/community',
            icon: IconMessages,
            title: t('communitySettings'),
            detail: t('communitySettingsHint'),
          },
          hasSupport && { to: '/settings/messages', icon: IconInbox, title: t('messages'), detail: t('messagesHint') },
          {
            to: '/settings/announcements',
            icon: IconSpeakerphone,
            title: t('announcements'),
            detail: t('announcementsHint'),
          },
          {
            to: '/settings/connections',
            icon: IconPlugConnected,
            title: t('connections'),
            detail: t('connectionsHint'),
          },
          { to: '/settings/access', icon: IconLockAccess, title: t('access'), detail: t('accessHint') },
          {
            to: '/settings/data-protection',
            icon: IconShieldLock,
            title: t('dataProtection'),
            detail: t('dataProtectionHint'),
          },
          { to: '/settings/audit', icon: IconListSearch, title: t('audit'), detail: t('auditHint') },
          { to: '/settings/statistics', icon: IconChartBar, title: t('statistics'), detail: t('statisticsHint') },
        ]}
      />
    </Section>
  );
}

export function Site(): ReactNode {
  const { runsInstallation } = useViewer();

  return (
    <SiteScreen menu={<Menu />}>
      <FreeDaysSection />
      <SitePoints />
      <LedgerSection />
      {runsInstallation && <BackupsSection />}
      {runsInstallation && <SitesSection />}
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
