import { IconBooks, IconCircleCheck, IconSettings } from '@tabler/icons-react';
import { type LinkProps, useLocation } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ADVISERS, BURSARS, hasRole, OFFICE, REGISTRARS } from '#core/actor';
import { AssignButton, StudentFinder } from '#features/advising/browser';
import { ClassRulesSection } from '#features/classes/browser';
import { CurrencySection, FeeQueueSections } from '#features/fees/browser';
import { AdviseesSection, ScaleSection } from '#features/grades/browser';
import { InboxButton } from '#features/notifications/browser';
import { RequestQueue, TypesSection } from '#features/paperwork/browser';
import { WaitingSection } from '#features/selection/browser';
import { SyncBadge } from '#features/sync/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, LinkList, Page, Section } from '#platform/browser/ui';

export { CatalogueScreen, ClearancesScreen } from '#features/selection/browser';

/** Each role's queue. It is Today for those who have no classes. */
export function Office(): ReactNode {
  const { t } = useTranslation(['menus', 'common']);
  const viewer = useViewer();
  const isHome = useLocation({ select: ({ pathname }) => pathname === '/' });
  const [hasGrades, hasSelection, hasFees, hasDocuments] = [
    useArea('grades'),
    useArea('selection'),
    useArea('fees'),
    useArea('documents'),
  ];
  const [registers, keepsBooks] = [hasRole(viewer, REGISTRARS), hasRole(viewer, BURSARS)];

  const file = (
    [
      registers && hasGrades && '/records/$personId',
      keepsBooks && hasFees && '/fees/$personId',
      registers && hasSelection && '/selections/$personId',
    ] as const
  ).find(Boolean);
  const links = [
    registers &&
      hasSelection && {
        to: '/office/catalogue' as const,
        icon: IconBooks,
        title: t('catalogue'),
        detail: t('catalogueHint'),
      },
    keepsBooks &&
      hasSelection && {
        to: '/office/clearances' as const,
        icon: IconCircleCheck,
        title: t('clearances'),
        detail: t('clearancesHint'),
      },
    registers && {
      to: '/office/settings' as const,
      icon: IconSettings,
      title: t('officeSettings'),
      detail: t('officeSettingsHint'),
    },
  ];

  return (
    <Page
      title={t(isHome ? 'common:navigation.today' : 'common:navigation.office')}
      subtitle={isHome && viewer.name}
      actions={
        isHome && (
          <>
            <SyncBadge />
            <InboxButton />
          </>
        )
      }
    >
      {file && <StudentFinder linkTo={(personId): LinkProps => ({ to: file, params: { personId } })} />}
      <Columns min={400}>
        <Section>
          {keepsBooks && (hasFees || hasDocuments) && <CurrencySection />}
          {hasSelection && hasRole(viewer, ADVISERS) && <WaitingSection />}
          {hasFees && keepsBooks && <FeeQueueSections />}
          {hasDocuments && hasRole(viewer, OFFICE) && <RequestQueue />}
        </Section>
        <Section>
          {links.some(Boolean) && <LinkList links={links} />}
          {registers && <AssignButton />}
          {hasGrades && hasRole(viewer, ['advisor']) && <AdviseesSection />}
        </Section>
      </Columns>
    </Page>
  );
}

/** For the Today of an advisor, which is otherwise a teacher's. */
export function AdvisorDay(): ReactNode {
  return useArea('selection') && <WaitingSection isQuiet />;
}

export function OfficeSettings(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('officeSettings')} back={{ to: '/office' }}>
      <Columns min={400} flow>
        {useArea('grades') && <ScaleSection />}
        {useArea('documents') && <TypesSection />}
        <ClassRulesSection />
      </Columns>
    </Page>
  );
}
