import { withTexts } from '#platform/browser/text';

// Each loads a group of screens on first use, with the texts that they need.

export const doorway = withTexts(() => import('./screens/doorway'), ['sign-in', 'demo']);
export const classes = withTexts(
  () => import('./screens/classes'),
  ['classes', 'people', 'sessions', 'rosters', 'check-in', 'reports', 'accounts', 'joining', 'beacons', 'menus'],
);
export const people = withTexts(
  () => import('./screens/people'),
  ['people', 'devices', 'reports', 'accounts', 'privacy', 'menus', 'cards', 'tablets', 'hardware', 'rosters'],
);
export const entrances = withTexts(() => import('./screens/entrances'), ['accounts', 'sign-in']);
export const settings = withTexts(
  () => import('./screens/settings'),
  [
    'menus',
    'accounts',
    'sign-in',
    'people',
    'devices',
    'lock',
    'this-device',
    'copies',
    'cards',
    'tablets',
    'hardware',
    'phone-app',
  ],
);
export const administration = withTexts(
  () => import('./screens/administration'),
  ['menus', 'sites', 'sessions', 'reports', 'proofs', 'backups', 'first-steps'],
);
export const school = withTexts(
  () => import('./screens/school'),
  ['menus', 'absences', 'excuses', 'files', 'warnings', 'supervision', 'people', 'reports', 'copies'],
);
export const labGroups = withTexts(() => import('./screens/lab-groups'), ['lab-groups', 'sessions']);
export const timetable = withTexts(() => import('./screens/timetable'), ['timetable', 'people', 'rosters']);
export const cards = withTexts(
  () => import('./screens/cards'),
  ['cards', 'taps', 'tablets', 'hardware', 'rosters', 'roll', 'demo', 'check-in'],
);
export const events = withTexts(
  () => import('./screens/events'),
  [
    'events',
    'door',
    'participants',
    'programmes',
    'certificates',
    'visits',
    'hardware',
    'copies',
    'menus',
    'reports',
    'sign-in',
  ],
);
export const visitors = withTexts(
  () => import('./screens/visitors'),
  ['events', 'programmes', 'certificates', 'visits', 'hardware', 'sign-in', 'demo'],
);
const OFFICE_TEXTS = [
  'grades',
  'gradebook',
  'advising',
  'fees',
  'selection',
  'paperwork',
  'menus',
  'people',
  'rosters',
  'copies',
] as const;
export const studies = withTexts(() => import('./screens/studies'), [...OFFICE_TEXTS, 'certificates', 'sign-in']);
export const office = withTexts(() => import('./screens/office'), [...OFFICE_TEXTS, 'sites']);
export const community = withTexts(
  () => import('./screens/community'),
  [
    'menus',
    'copies',
    'files',
    'moderation',
    'levels',
    'classroom',
    'assignments',
    'gradebook',
    'quizzes',
    'library',
    'chat',
  ],
);
export const proofs = withTexts(() => import('./screens/proofs'), ['proofs']);
export const checkIn = withTexts(
  () => import('./screens/check-in'),
  ['check-in', 'devices', 'hardware', 'proofs', 'roll', 'nearby', 'presence', 'phone-app'],
);
export const campus = withTexts(
  () => import('./screens/campus'),
  [
    'menus',
    'copies',
    'guide',
    'calendars',
    'places',
    'buses',
    'news',
    'listings',
    'help',
    'planner',
    'schedule',
    'hardware',
    'sign-in',
  ],
);
export const connections = withTexts(
  () => import('./screens/connections'),
  [
    'menus',
    'connections',
    'oneroster',
    'mark-imports',
    'ilias',
    'lti',
    'webhooks',
    'public-api',
    'rosters',
    'accounts',
    'sign-in',
  ],
);

export const search = withTexts(() => import('./screens/search'), ['search', 'menus']);

export const firstSteps = withTexts(() => import('./screens/first-steps'), ['first-steps']);

export const screenHelp = withTexts(() => import('./screens/screen-help'), ['screen-help']);
