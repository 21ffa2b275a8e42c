import type { LinkProps } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ADVISERS, BURSARS, hasRole, OFFICE, REGISTRARS } from '#core/actor';
import { AssignButton, StudentFinder } from '#features/advising/browser';
import { ClassRulesSection } from '#features/classes/browser';
import { CurrencySection, FeeQueueSections } from '#features/fees/browser';
import { AdviseesSection, ScaleSection } from '#features/grades/browser';
import { RequestQueue, TypesSection } from '#features/paperwork/browser';
import { WaitingSection } from '#features/selection/browser';
import { Terms } from '#features/sites/browser';
import { useLocal } from '#features/sync/browser';
import { TodayPage } from '#features/today/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, LinkList, Page, Section } from '#platform/browser/ui';
import { useMenu } from '../menu';

export { CatalogueScreen, ClearancesScreen } from '#features/selection/browser';

/** Each role's queue. */
function Desk(): ReactNode {
  const viewer = useViewer();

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
  const links = useMenu(['catalogue', 'clearances', 'officeSettings']);

  return (
    <>
      {file && <StudentFinder linkTo={(personId): LinkProps => ({ to: file, params: { personId } })} />}
      <Columns min={400}>
        <Section>
          {keepsBooks && (hasFees || hasDocuments) && <CurrencySection />}
          {hasSelection && hasRole(viewer, ADVISERS) && <WaitingSection />}
          {hasFees && keepsBooks && <FeeQueueSections />}
          {hasDocuments && hasRole(viewer, OFFICE) && <RequestQueue />}
        </Section>
        <Section>
          {links.length > 0 && <LinkList links={links} />}
          {registers && <AssignButton />}
          {hasGrades && hasRole(viewer, ['advisor']) && <AdviseesSection />}
        </Section>
      </Columns>
    </>
  );
}

export function Office(): ReactNode {
  const { t } = useTranslation();

  return (
    <Page title={t('navigation.office')}>
      <Desk />
    </Page>
  );
}

/** For those who have no classes. */
export function OfficeToday(): ReactNode {
  return (
    <TodayPage>
      <Desk />
    </TodayPage>
  );
}

/** On an advisor's Today, which is otherwise a teacher's. */
export function AdvisorDay(): ReactNode {
  const teaches = useLocal((store) => store.classes.count()) !== 0;

  return (
    <>
      {useArea('selection') && <WaitingSection isQuiet={teaches} />}
      {useArea('grades') && !teaches && <AdviseesSection />}
    </>
  );
}

export function OfficeSettings(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <Page title={t('officeSettings')} back={{ to: '/office' }}>
      <Columns min={400} flow>
        <Terms />
        {useArea('grades') && <ScaleSection />}
        {useArea('documents') && <TypesSection />}
        <ClassRulesSection />
      </Columns>
    </Page>
  );
}
