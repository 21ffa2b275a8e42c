import { IconMessages, IconTransfer } from '@tabler/icons-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { InviteDialog } from '#features/accounts/browser';
import { BeaconsSection } from '#features/beacons/browser';
import { PolicySection } from '#features/check-in/browser';
import { ClassesScreen, ClassScreen, MembersTab, SettingsTab, useOpenClass } from '#features/classes/browser';
import { IliasLink } from '#features/ilias/browser';
import { AccessCodesSection, JoinButton, MembershipNotice } from '#features/joining/browser';
import { ClassPoints, ReportTab } from '#features/reports/browser';
import { ImportDialog } from '#features/rosters/browser';
import { FreeDaysSection } from '#features/sessions/browser';
import { useArea } from '#platform/browser/state';
import { withTexts } from '#platform/browser/text';
import { LinkList } from '#platform/browser/ui';

export { CoursesScreen } from '#features/classes/browser';
export { EnrolScreen } from '#features/joining/browser';
export { SessionsTab } from '#features/sessions/browser';

export function Classes(): ReactNode {
  const { t } = useTranslation('menus');

  return (
    <ClassesScreen join={<JoinButton />}>
      <IliasLink label={t('fromIlias')} />
    </ClassesScreen>
  );
}

const loadGrades = withTexts(() => import('./studies'), ['gradebook', 'copies']);
const OwnClassGrades = lazy(async () => ({ default: (await loadGrades()).OwnClassGrades }));

function Membership(): ReactNode {
  const { id } = useOpenClass();

  return (
    <>
      <MembershipNotice />
      <Suspense>{useArea('grades') && <OwnClassGrades classId={id} />}</Suspense>
    </>
  );
}

function ClassroomLink(): ReactNode {
  const { t } = useTranslation('menus');
  const params = { classId: useOpenClass().id, tab: 'stream' };

  return (
    <LinkList
      links={[
        {
          to: '/classroom/$classId/$tab',
          params,
          icon: IconMessages,
          title: t('classroom'),
          detail: t('classroomHint'),
        },
      ]}
    />
  );
}

export function Class(): ReactNode {
  return <ClassScreen lead={useArea('classroom') && <ClassroomLink />} membership={<Membership />} />;
}

function ConnectionsLink(): ReactNode {
  const { t } = useTranslation('menus');
  const { id: classId, canManage } = useOpenClass();

  return (
    canManage && (
      <LinkList
        links={[
          {
            to: '/classes/$classId/connections',
            params: { classId },
            icon: IconTransfer,
            title: t('classConnections'),
            detail: t('classConnectionsHint'),
          },
        ]}
      />
    )
  );
}

export function Report(): ReactNode {
  return (
    <>
      <ReportTab />
      <ConnectionsLink />
    </>
  );
}

export function Members(): ReactNode {
  return <MembersTab ImportDialog={ImportDialog} InviteDialog={InviteDialog} />;
}

export function Settings(): ReactNode {
  const { id } = useOpenClass();
  const hasCheckIn = useArea('check-in');

  return (
    <SettingsTab>
      <ConnectionsLink />
      {hasCheckIn && <PolicySection classId={id} />}
      {hasCheckIn && <BeaconsSection classId={id} />}
      <AccessCodesSection />
      <FreeDaysSection classId={id} />
      <ClassPoints classId={id} />
    </SettingsTab>
  );
}
