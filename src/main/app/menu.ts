import {
  type Icon,
  IconAddressBook,
  IconAlertTriangle,
  IconBell,
  IconBooks,
  IconBus,
  IconCalculator,
  IconCalendarStar,
  IconCalendarWeek,
  IconCash,
  IconChartBar,
  IconChartLine,
  IconChecklist,
  IconCircleCheck,
  IconDatabaseExport,
  IconDeviceMobile,
  IconDeviceTablet,
  IconDoorEnter,
  IconFileCheck,
  IconFileText,
  IconFlag,
  IconId,
  IconInbox,
  IconInfoCircle,
  IconLayoutDashboard,
  IconLifebuoy,
  IconListSearch,
  IconLockAccess,
  IconMap,
  IconMessages,
  IconNews,
  IconPalette,
  IconPlugConnected,
  IconReceipt,
  IconReportAnalytics,
  IconScale,
  IconScan,
  IconSettings,
  IconShieldCheck,
  IconShieldLock,
  IconSpeakerphone,
  IconStar,
  IconTable,
  IconTrophy,
  IconUsersGroup,
} from '@tabler/icons-react';
import type { LinkProps } from '@tanstack/react-router';
import { useTranslation } from 'react-i18next';
import {
  ADMINISTRATORS,
  BURSARS,
  DOORKEEPERS,
  hasRole,
  REGISTRARS,
  type Role,
  SCHOLARS,
  STAFF,
  SUPERVISORS,
} from '#core/actor';
import type { Area } from '#core/areas';
import type { Viewer } from '#core/viewer';
import { useViewer } from '#platform/browser/state';
import type { ListedLink } from '#platform/browser/ui';
import { hasCommunity, hasOffice } from './destinations';

interface Entry {
  to: LinkProps['to'];
  icon: Icon;
  roles?: readonly Role[];
  area?: Area;
  when?(viewer: Viewer): boolean;
}

const STUDENTS: Role[] = ['student'];

const hasClasses = ({ settings }: Viewer): boolean => settings.purpose !== 'events';
const isInstitution = ({ settings }: Viewer): boolean => settings.purpose !== 'teacher';
const isSchool = (viewer: Viewer): boolean => hasClasses(viewer) && isInstitution(viewer);

/** The screens below the tabs, and who is offered each. Menus and the search both read it, so they agree. */
const ENTRIES = {
  board: { to: '/board', icon: IconLayoutDashboard, roles: SUPERVISORS, when: isSchool },
  open: { to: '/open', icon: IconDoorEnter, roles: STAFF, area: 'timetable' },
  excuses: { to: '/excuses', icon: IconFileCheck, roles: [...SCHOLARS, 'guardian'], area: 'excuses' },
  atRisk: { to: '/at-risk', icon: IconAlertTriangle, roles: STAFF, area: 'warnings' },
  groups: { to: '/groups', icon: IconUsersGroup, roles: STAFF, when: hasClasses },
  cards: { to: '/cards', icon: IconId, roles: STAFF, area: 'cards' },
  timetable: { to: '/timetable', icon: IconTable, roles: STAFF, area: 'timetable' },
  siteReport: { to: '/school/report', icon: IconChartBar, roles: SUPERVISORS, when: isSchool },

  attendance: { to: '/attendance', icon: IconChartLine, roles: STUDENTS },
  record: { to: '/records/$personId', icon: IconReportAnalytics, roles: STUDENTS, area: 'grades' },
  calculator: { to: '/gpa', icon: IconCalculator, roles: STUDENTS, area: 'grades' },
  selection: { to: '/selection', icon: IconChecklist, roles: STUDENTS, area: 'selection' },
  fees: { to: '/fees', icon: IconCash, roles: STUDENTS, area: 'fees' },
  requests: { to: '/documents', icon: IconFileText, roles: STUDENTS, area: 'documents' },
  receipts: { to: '/receipts', icon: IconReceipt, roles: STUDENTS },

  catalogue: { to: '/office/catalogue', icon: IconBooks, roles: REGISTRARS, area: 'selection' },
  clearances: { to: '/office/clearances', icon: IconCircleCheck, roles: BURSARS, area: 'selection' },
  officeSettings: { to: '/office/settings', icon: IconSettings, roles: REGISTRARS, when: hasOffice },
  doors: { to: '/doors', icon: IconScan, roles: DOORKEEPERS, area: 'events' },

  chat: { to: '/chat', icon: IconMessages, area: 'chat' },
  library: { to: '/library', icon: IconBooks, roles: SCHOLARS, area: 'library' },
  contests: { to: '/contests', icon: IconTrophy, roles: SCHOLARS, area: 'contests' },
  points: { to: '/points', icon: IconStar, roles: STUDENTS, area: 'contests' },
  moderation: { to: '/moderation', icon: IconFlag, roles: ADMINISTRATORS, when: hasCommunity },

  schedule: { to: '/schedule', icon: IconCalendarWeek, roles: SCHOLARS, area: 'planner' },
  planner: { to: '/planner', icon: IconChecklist, roles: SCHOLARS, area: 'planner' },
  map: { to: '/map', icon: IconMap, area: 'campus' },
  buses: { to: '/buses', icon: IconBus, area: 'campus' },
  news: { to: '/news', icon: IconNews, area: 'campus' },
  calendar: { to: '/calendar', icon: IconCalendarStar, area: 'campus' },
  directory: { to: '/directory', icon: IconAddressBook, area: 'campus' },

  rules: { to: '/settings/rules', icon: IconScale, roles: ADMINISTRATORS, when: hasClasses },
  tablets: { to: '/settings/tablets', icon: IconDeviceTablet, roles: ADMINISTRATORS, area: 'cards' },
  documents: { to: '/settings/documents', icon: IconId, roles: ADMINISTRATORS, area: 'events' },
  communitySettings: { to: '/settings/community', icon: IconMessages, roles: ADMINISTRATORS, when: hasCommunity },
  messages: { to: '/settings/messages', icon: IconInbox, roles: ADMINISTRATORS, area: 'support' },
  announcements: { to: '/settings/announcements', icon: IconSpeakerphone, roles: ADMINISTRATORS },
  connections: {
    to: '/settings/connections',
    icon: IconPlugConnected,
    roles: ADMINISTRATORS,
    when: (viewer) => isInstitution(viewer) || !viewer.settings.areasOff.includes('integrations'),
  },
  access: { to: '/settings/access', icon: IconLockAccess, roles: ADMINISTRATORS },
  dataProtection: { to: '/settings/data-protection', icon: IconShieldLock, roles: ADMINISTRATORS },
  audit: { to: '/settings/audit', icon: IconListSearch, roles: ADMINISTRATORS },
  statistics: { to: '/settings/statistics', icon: IconChartBar, roles: ADMINISTRATORS, when: isInstitution },
  ledger: { to: '/ledger', icon: IconShieldCheck, roles: ADMINISTRATORS },
  backups: { to: '/settings/backups', icon: IconDatabaseExport, when: ({ runsInstallation }) => runsInstallation },

  security: { to: '/account/security', icon: IconLockAccess },
  notifications: { to: '/account/notifications', icon: IconBell },
  preferences: { to: '/account/preferences', icon: IconPalette },
  privacy: { to: '/account/privacy', icon: IconShieldLock },
  about: { to: '/about', icon: IconInfoCircle },
  help: { to: '/account/help', icon: IconLifebuoy, area: 'support' },
  inbox: { to: '/inbox', icon: IconInbox },
  device: { to: '/device', icon: IconDeviceMobile },
} satisfies Record<string, Entry>;

type EntryName = keyof typeof ENTRIES;

function isOffered(viewer: Viewer, { roles, area, when }: Entry): boolean {
  return (
    (!roles || hasRole(viewer, roles)) && !(area && viewer.settings.areasOff.includes(area)) && (when?.(viewer) ?? true)
  );
}

/** The links to those of these screens, or of all, that the viewer can use. */
export function useMenu(names = Object.keys(ENTRIES) as EntryName[]): ListedLink[] {
  const { t } = useTranslation('menus');
  const viewer = useViewer();

  return names
    .filter((name) => isOffered(viewer, ENTRIES[name]))
    .map((name) => ({
      to: ENTRIES[name].to,
      params: { personId: viewer.id },
      icon: ENTRIES[name].icon,
      title: t(name),
      detail: t(`${name}Hint`),
    }));
}
