import { IconCalendarMonth } from '@tabler/icons-react';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator, isStaff } from '#core/actor';
import { AccountCard, InviteDialog, LoginList } from '#features/accounts/browser';
import { CardsSection } from '#features/cards/browser';
import { DeviceList } from '#features/devices/browser';
import { KioskPinSection } from '#features/kiosk/browser';
import { PeopleScreen as AllPeople, GuardiansSection, PersonScreen } from '#features/people/browser';
import { PersonDataSection } from '#features/privacy/browser';
import { OwnRecordScreen, PersonRecord } from '#features/reports/browser';
import { PeopleImports } from '#features/rosters/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { LinkList } from '#platform/browser/ui';
import { useMenu } from '../menu';

export function PeopleScreen(): ReactNode {
  return <AllPeople InviteDialog={InviteDialog} Imports={PeopleImports} />;
}

function CardLinks({ personId }: { personId: string }): ReactNode {
  const { t } = useTranslation('menus');
  const isOwn = useViewer().id === personId;
  const ownLinks = useMenu(['excuses', 'receipts']);

  return (
    <LinkList
      links={[
        {
          to: '/students/$personId',
          params: { personId },
          icon: IconCalendarMonth,
          title: t('card'),
          detail: t('cardHint'),
        },
        ...(isOwn ? ownLinks : []),
      ]}
    />
  );
}

export function OwnRecord(): ReactNode {
  return (
    <OwnRecordScreen>
      <CardLinks personId={useViewer().id} />
    </OwnRecordScreen>
  );
}

export function Person(): ReactNode {
  const { personId } = useParams({ from: '/app/people/$personId' });
  const viewer = useViewer();
  const hasCards = useArea('cards');

  return (
    <PersonScreen
      personId={personId}
      beside={(person) => isStaff(viewer) && !person.erased && <AccountCard person={person} />}
      below={(person) => (
        <>
          {person.roles.includes('student') && (
            <>
              <CardLinks personId={personId} />
              {isStaff(viewer) && !person.erased && <GuardiansSection personId={personId} />}
              <PersonRecord personId={personId} />
            </>
          )}
          {hasCards && !person.erased && <CardsSection personId={personId} />}
          {hasCards && !person.erased && isAdministrator(viewer) && isStaff(person) && (
            <KioskPinSection personId={personId} />
          )}
          <DeviceList personId={personId} />
          {isAdministrator(viewer) && <LoginList personId={personId} />}
          {isAdministrator(viewer) && <PersonDataSection person={person} />}
        </>
      )}
    />
  );
}
