import {
  IconBook,
  IconBuilding,
  IconCalendarEvent,
  IconChartLine,
  IconFileCheck,
  IconFriends,
  IconMap,
  IconMessages,
  IconQrcode,
  IconSchool,
  IconSettings,
  IconTicket,
  IconUserCircle,
  IconUsers,
} from '@tabler/icons-react';
import { useTranslation } from 'react-i18next';
import {
  DOORKEEPERS,
  EVENT_READERS,
  EVENT_STAFF,
  hasRole,
  isAdministrator,
  isStaff,
  OFFICE,
  SCHOLARS,
} from '#core/actor';
import { isAnyOn, OFFICE_AREAS } from '#core/areas';
import type { Viewer } from '#core/viewer';
import { useArea, useViewer } from '#platform/browser/state';
import type { Destination } from '#platform/browser/ui';

const TABS_ON_A_PHONE = 5;

/** In the order shown. Where a phone has too few tabs, those of the highest `rank` move to Account. */
const DESTINATIONS = [
  { to: '/', name: 'today', icon: IconCalendarEvent, rank: 0 },
  { to: '/check-in', name: 'checkIn', icon: IconQrcode, rank: 3 },
  { to: '/classes', name: 'classes', icon: IconSchool, rank: 0 },
  { to: '/attendance', name: 'attendance', icon: IconChartLine, rank: 4 },
  { to: '/studies', name: 'studies', icon: IconBook, rank: 4 },
  { to: '/school', name: 'school', icon: IconBuilding, rank: 2 },
  { to: '/community', name: 'community', icon: IconMessages, rank: 5 },
  { to: '/chat', name: 'chat', icon: IconMessages, rank: 5 },
  { to: '/campus', name: 'campus', icon: IconMap, rank: 6 },
  { to: '/family', name: 'family', icon: IconFriends, rank: 5 },
  { to: '/excuses', name: 'excuses', icon: IconFileCheck, rank: 0 },
  { to: '/office', name: 'office', icon: IconBook, rank: 3 },
  { to: '/events', name: 'events', icon: IconTicket, rank: 3 },
  { to: '/people', name: 'people', icon: IconUsers, rank: 1 },
  { to: '/settings', name: 'site', icon: IconSettings, rank: 1 },
  { to: '/account', name: 'account', icon: IconUserCircle, rank: 0 },
] as const;

export function isOnlyGuardian({ roles }: Viewer): boolean {
  return roles.every((role) => role === 'guardian');
}

export function isOnlyForOffice(viewer: Viewer): boolean {
  return hasRole(viewer, OFFICE) && !isStaff(viewer) && !viewer.roles.includes('student');
}

export function isOnlyForEvents(viewer: Viewer): boolean {
  const { purpose, areasOff } = viewer.settings;
  if (areasOff.includes('events')) return false;

  return isAdministrator(viewer) ? purpose === 'events' : viewer.roles.every((role) => EVENT_STAFF.includes(role));
}

export function hasOffice({ settings }: Viewer): boolean {
  return isAnyOn(OFFICE_AREAS, settings.areasOff);
}

/** A teacher on their own has no school, unless they have switched on something that is kept there. */
function hasSchool({ settings }: Viewer): boolean {
  return settings.purpose !== 'teacher' || isAnyOn(['timetable', 'excuses', 'warnings', 'cards'], settings.areasOff);
}

export function hasCommunity(viewer: Viewer): boolean {
  return hasRole(viewer, SCHOLARS) && isAnyOn(['classroom', 'library', 'contests', 'chat'], viewer.settings.areasOff);
}

export function useDestinations(): Destination[] {
  const { t } = useTranslation();
  const viewer = useViewer();
  const hasCampus = useArea('campus');
  const studies = viewer.roles.includes('student');
  const hasStudies = hasOffice(viewer);
  const teaches = isStaff(viewer) && !isOnlyForEvents(viewer);

  const isOffered = {
    today: true,
    checkIn: useArea('check-in') && studies,
    classes: studies || teaches,
    // Studies has the way to it.
    attendance: studies && !hasStudies,
    studies: studies && hasStudies,
    office: hasStudies && hasRole(viewer, [...OFFICE, 'advisor']) && !isOnlyForOffice(viewer),
    school: teaches && hasSchool(viewer),
    campus: (useArea('planner') && hasRole(viewer, SCHOLARS)) || hasCampus,
    community: hasCommunity(viewer),
    chat: useArea('chat') && !hasCommunity(viewer),
    family: viewer.roles.includes('guardian') && !isOnlyGuardian(viewer),
    excuses: useArea('excuses') && isOnlyGuardian(viewer),
    // An operator's or a reviewer's Today is all that there is of events for them.
    events:
      useArea('events') &&
      hasRole(viewer, EVENT_STAFF) &&
      (!isOnlyForEvents(viewer) || (hasRole(viewer, EVENT_READERS) && hasRole(viewer, DOORKEEPERS))),
    people: isAdministrator(viewer),
    site: isAdministrator(viewer),
    account: true,
  };

  const offered = DESTINATIONS.filter(({ name }) => isOffered[name]);
  const spare = offered.toSorted((a, b) => a.rank - b.rank).slice(TABS_ON_A_PHONE);

  return offered.map((destination) => ({
    to: destination.to,
    icon: destination.icon,
    label: t(`navigation.${destination.name === 'campus' && !hasCampus ? 'planner' : destination.name}`),
    isSpare: spare.includes(destination),
  }));
}
