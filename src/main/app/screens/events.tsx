import { IconScan, IconWorld } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { DOORKEEPERS, EVENT_READERS, hasRole, ORGANISERS } from '#core/actor';
import { CertificatesButton, useCertificateAction } from '#features/certificates/browser';
import { Attendance, DoorsScreen, OpenDoors, ReportButton } from '#features/door/browser';
import { EventScreen, EventsOverview, FeedsSection, NewEventButton } from '#features/events/browser';
import { ProgrammeScreen, ProgrammesSection } from '#features/programmes/browser';
import { TodayPage } from '#features/today/browser';
import { LinkedDataButton, ProgrammeBoard } from '#features/visits/browser';
import { useViewer } from '#platform/browser/state';
import { LinkList, Page, Toolbar } from '#platform/browser/ui';

export { DoorScreen } from '#features/door/browser';
export { DocumentSettingsScreen } from '#features/participants/browser';

export function Doors(): ReactNode {
  return <DoorsScreen back={{ to: '/events' }} />;
}

function Overview(): ReactNode {
  const { t } = useTranslation(['events', 'door', 'sign-in']);
  const viewer = useViewer();

  return (
    <EventsOverview>
      <LinkList
        links={[
          hasRole(viewer, DOORKEEPERS) && {
            to: '/doors',
            icon: IconScan,
            title: t('door:title'),
            detail: t('door:hint'),
          },
          { to: '/whats-on', icon: IconWorld, title: t('sign-in:whatsOn'), detail: t('whatsOnHint') },
        ]}
      />
      <ProgrammesSection />
      {hasRole(viewer, ORGANISERS) && <FeedsSection />}
      <Toolbar>
        <ReportButton />
        <LinkedDataButton />
      </Toolbar>
    </EventsOverview>
  );
}

export function Events(): ReactNode {
  const { t } = useTranslation();
  const viewer = useViewer();
  if (!hasRole(viewer, EVENT_READERS)) return <DoorsScreen />;

  return (
    <Page title={t('navigation.events')} actions={hasRole(viewer, ORGANISERS) && <NewEventButton />}>
      <Overview />
    </Page>
  );
}

/** For those who have no classes. */
export function EventsToday({ work }: { work: ReactNode }): ReactNode {
  return (
    <TodayPage>
      {work}
      {hasRole(useViewer(), DOORKEEPERS) ? <OpenDoors /> : <Overview />}
    </TodayPage>
  );
}

export function OneEvent(): ReactNode {
  const certificateFor = useCertificateAction();

  return (
    <EventScreen
      actions={({ id, canManage, givesCertificates, attendance }) =>
        attendance > 0 && (
          <Toolbar>
            <ReportButton eventId={id} />
            {canManage && givesCertificates && <CertificatesButton eventId={id} />}
          </Toolbar>
        )
      }
      attendance={(event, about) => (
        <Attendance
          event={event}
          extra={(participantId) => event.givesCertificates && certificateFor(event.id, participantId)}
        >
          {about}
        </Attendance>
      )}
    />
  );
}

export function Programme(): ReactNode {
  return <ProgrammeScreen beside={(programme) => <ProgrammeBoard programme={programme} />} />;
}
