import type { ReactNode } from 'react';
import { isStaff } from '#core/actor';
import { AccountScreen, DeactivateSection, SecurityScreen } from '#features/accounts/browser';
import { CardsSection } from '#features/cards/browser';
import { DeviceList } from '#features/devices/browser';
import { KioskPinSection } from '#features/kiosk/browser';
import { PinSection } from '#features/lock/browser';
import { PasskeysSection } from '#features/passkeys/browser';
import { OwnProfile } from '#features/people/browser';
import { PhoneAppSection } from '#features/phone-app/browser';
import { OwnPrivacyScreen } from '#features/privacy/browser';
import { clearDevice, flushDevice, SyncBadge } from '#features/sync/browser';
import { switchViewer, useArea, useViewer } from '#platform/browser/state';
import { LinkList } from '#platform/browser/ui';
import { useDestinations } from '../destinations';
import { useMenu } from '../menu';

export { TwoStepScreen } from '#features/accounts/browser';
export { InboxScreen, PreferencesScreen } from '#features/notifications/browser';
export { HelpScreen } from '#features/support/browser';
export { DeviceScreen } from '#features/sync/browser';

function Menu(): ReactNode {
  const spare = useDestinations().filter(({ isSpare }) => isSpare);

  const links = useMenu(['security', 'notifications', 'preferences', 'privacy', 'about', 'help']);

  return <LinkList links={[...spare.map(({ to, icon, label }) => ({ to, icon, title: label })), ...links]} />;
}

export function Account(): ReactNode {
  return (
    <AccountScreen device={{ flush: flushDevice, clear: clearDevice }} badge={<SyncBadge />} profile={<OwnProfile />}>
      <Menu />
      <PinSection />
    </AccountScreen>
  );
}

export function Security(): ReactNode {
  const { id, hasPassword, roles } = useViewer();
  const hasCards = useArea('cards') && roles.some((role) => role !== 'guardian');

  return (
    <SecurityScreen>
      {hasPassword && <PasskeysSection />}
      <DeviceList personId={id} />
      {hasCards && <CardsSection personId={id} />}
      {hasCards && isStaff({ roles }) && <KioskPinSection personId={id} />}
      <PhoneAppSection />
    </SecurityScreen>
  );
}

export function Privacy(): ReactNode {
  return (
    <OwnPrivacyScreen>
      <DeactivateSection before={flushDevice} after={() => clearDevice().then(() => switchViewer(null))} />
    </OwnPrivacyScreen>
  );
}
