import {
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  Outlet,
  redirect,
} from '@tanstack/react-router';
import { loadRollScreen } from '#features/roll/browser';
import { currentViewer, returnAfterSignIn } from '#platform/browser/state';
import { Loading } from '#platform/browser/ui';
import {
  administration,
  campus,
  cards,
  checkIn,
  classes,
  community,
  connections,
  doorway,
  entrances,
  events,
  labGroups,
  office,
  people,
  proofs,
  school,
  search,
  settings,
  studies,
  timetable,
  visitors,
} from './bundles';
import { loadDaily } from './daily';
import { Frame, PageNotFound, ScreenFailed } from './frame';
import { Today } from './today';

function requireViewer(): void {
  if (currentViewer.get()) return;
  if (location.pathname === '/enrol') returnAfterSignIn(location.pathname + location.hash);

  throw redirect({ to: '/sign-in', replace: true });
}

const root = createRootRoute({ component: Outlet });
const inRoot = { getParentRoute: () => root };

const app = createRoute({ ...inRoot, id: 'app', component: Frame, beforeLoad: requireViewer });
const inApp = { getParentRoute: () => app };

const oneClass = createRoute({ ...inApp, path: 'classes/$classId', component: lazyRouteComponent(classes, 'Class') });
const inClass = { getParentRoute: () => oneClass };

const routeTree = root.addChildren([
  createRoute({ ...inRoot, path: 'sign-in', component: lazyRouteComponent(doorway, 'SignIn') }),
  createRoute({ ...inRoot, path: 'set-up', component: lazyRouteComponent(entrances, 'SetUpScreen') }),
  createRoute({ ...inRoot, path: 'join', component: lazyRouteComponent(entrances, 'JoinScreen') }),
  createRoute({ ...inRoot, path: 'reset', component: lazyRouteComponent(entrances, 'ResetScreen') }),
  createRoute({ ...inRoot, path: 'sign-up', component: lazyRouteComponent(entrances, 'SignUpScreen') }),
  createRoute({ ...inRoot, path: 'signed-on', component: lazyRouteComponent(entrances, 'ReturnScreen') }),
  createRoute({ ...inRoot, path: 'privacy-notice', component: lazyRouteComponent(entrances, 'PublicNoticeScreen') }),
  createRoute({ ...inRoot, path: 'contact', component: lazyRouteComponent(entrances, 'ContactScreen') }),
  createRoute({ ...inRoot, path: 'c', component: lazyRouteComponent(checkIn, 'ScannedScreen') }),
  createRoute({
    ...inRoot,
    path: 'projector/$sessionId',
    beforeLoad: requireViewer,
    component: lazyRouteComponent(checkIn, 'ProjectorScreen'),
  }),
  createRoute({ ...inRoot, path: 'emergency', component: lazyRouteComponent(campus, 'EmergencyScreen') }),
  createRoute({ ...inRoot, path: 'launch', component: lazyRouteComponent(connections, 'LaunchScreen') }),
  createRoute({ ...inRoot, path: 'reference', component: lazyRouteComponent(connections, 'ReferenceScreen') }),
  createRoute({ ...inRoot, path: 'verify', component: lazyRouteComponent(proofs, 'VerifyScreen') }),

  createRoute({ ...inRoot, path: 'whats-on', component: lazyRouteComponent(visitors, 'WhatsOnScreen') }),
  createRoute({ ...inRoot, path: 'pass', component: lazyRouteComponent(visitors, 'Pass') }),
  createRoute({ ...inRoot, path: 'certificate', component: lazyRouteComponent(visitors, 'CertificateScreen') }),
  createRoute({ ...inRoot, path: 'document', component: lazyRouteComponent(studies, 'VerifyDocumentScreen') }),
  app.addChildren([
    createRoute({ ...inApp, path: '/', component: Today }),
    createRoute({ ...inApp, path: 'search', component: lazyRouteComponent(search, 'Search') }),
    createRoute({ ...inApp, path: 'roll/$sessionId', component: lazyRouteComponent(loadRollScreen, 'RollScreen') }),
    createRoute({ ...inApp, path: 'check-in', component: lazyRouteComponent(checkIn, 'OwnCheckIn') }),
    createRoute({ ...inApp, path: 'check-in/$sessionId', component: lazyRouteComponent(checkIn, 'SessionCheckIn') }),

    createRoute({ ...inApp, path: 'classes', component: lazyRouteComponent(classes, 'Classes') }),
    createRoute({ ...inApp, path: 'courses', component: lazyRouteComponent(classes, 'CoursesScreen') }),
    oneClass.addChildren([
      createRoute({ ...inClass, path: '/', component: lazyRouteComponent(classes, 'SessionsTab') }),
      createRoute({ ...inClass, path: 'people', component: lazyRouteComponent(classes, 'Members') }),
      createRoute({ ...inClass, path: 'report', component: lazyRouteComponent(classes, 'Report') }),
      createRoute({ ...inClass, path: 'grades', component: lazyRouteComponent(studies, 'GradebookTab') }),
      createRoute({ ...inClass, path: 'connections', component: lazyRouteComponent(connections, 'ClassConnections') }),
      createRoute({ ...inClass, path: 'settings', component: lazyRouteComponent(classes, 'Settings') }),
    ]),

    createRoute({ ...inApp, path: 'people', component: lazyRouteComponent(people, 'PeopleScreen') }),
    createRoute({ ...inApp, path: 'people/$personId', component: lazyRouteComponent(people, 'Person') }),
    createRoute({ ...inApp, path: 'attendance', component: lazyRouteComponent(people, 'OwnRecord') }),

    createRoute({ ...inApp, path: 'school', component: lazyRouteComponent(school, 'School') }),
    createRoute({ ...inApp, path: 'school/report', component: lazyRouteComponent(school, 'SiteReportScreen') }),
    createRoute({ ...inApp, path: 'board', component: lazyRouteComponent(school, 'BoardScreen') }),
    createRoute({ ...inApp, path: 'open', component: lazyRouteComponent(school, 'OpeningScreen') }),
    createRoute({ ...inApp, path: 'excuses', component: lazyRouteComponent(school, 'ExcusesScreen') }),
    createRoute({ ...inApp, path: 'at-risk', component: lazyRouteComponent(school, 'AtRiskScreen') }),
    createRoute({ ...inApp, path: 'students/$personId', component: lazyRouteComponent(school, 'Student') }),
    createRoute({ ...inApp, path: 'settings/rules', component: lazyRouteComponent(school, 'Rules') }),
    createRoute({ ...inApp, path: 'cards', component: lazyRouteComponent(cards, 'CardsScreen') }),
    createRoute({ ...inApp, path: 'taps/$sessionId', component: lazyRouteComponent(cards, 'Taps') }),
    createRoute({ ...inApp, path: 'settings/tablets', component: lazyRouteComponent(cards, 'KiosksScreen') }),
    createRoute({ ...inApp, path: 'events', component: lazyRouteComponent(events, 'Events') }),
    createRoute({ ...inApp, path: 'events/$eventId', component: lazyRouteComponent(events, 'OneEvent') }),
    createRoute({ ...inApp, path: 'doors', component: lazyRouteComponent(events, 'Doors') }),
    createRoute({ ...inApp, path: 'doors/$sessionId', component: lazyRouteComponent(events, 'DoorScreen') }),
    createRoute({ ...inApp, path: 'programmes/$programmeId', component: lazyRouteComponent(events, 'Programme') }),
    createRoute({
      ...inApp,
      path: 'settings/documents',
      component: lazyRouteComponent(events, 'DocumentSettingsScreen'),
    }),
    createRoute({ ...inApp, path: 'office', component: lazyRouteComponent(office, 'Office') }),
    createRoute({ ...inApp, path: 'studies', component: lazyRouteComponent(studies, 'Studies') }),
    createRoute({ ...inApp, path: 'gpa', component: lazyRouteComponent(studies, 'Calculator') }),
    createRoute({ ...inApp, path: 'records/$personId', component: lazyRouteComponent(studies, 'StudentRecord') }),
    createRoute({ ...inApp, path: 'selection', component: lazyRouteComponent(studies, 'SelectionScreen') }),
    createRoute({ ...inApp, path: 'selections/$personId', component: lazyRouteComponent(studies, 'SelectionScreen') }),
    createRoute({
      ...inApp,
      path: 'selections/$personId/$termId',
      component: lazyRouteComponent(studies, 'SelectionScreen'),
    }),
    createRoute({ ...inApp, path: 'fees', component: lazyRouteComponent(studies, 'StatementScreen') }),
    createRoute({ ...inApp, path: 'fees/$personId', component: lazyRouteComponent(studies, 'StatementScreen') }),
    createRoute({ ...inApp, path: 'documents', component: lazyRouteComponent(studies, 'DocumentsScreen') }),
    createRoute({ ...inApp, path: 'office/catalogue', component: lazyRouteComponent(office, 'CatalogueScreen') }),
    createRoute({ ...inApp, path: 'office/clearances', component: lazyRouteComponent(office, 'ClearancesScreen') }),
    createRoute({ ...inApp, path: 'office/settings', component: lazyRouteComponent(office, 'OfficeSettings') }),
    createRoute({ ...inApp, path: 'enrol', component: lazyRouteComponent(classes, 'EnrolScreen') }),
    createRoute({ ...inApp, path: 'community', component: lazyRouteComponent(community, 'Community') }),
    createRoute({ ...inApp, path: 'classroom/$classId/$tab', component: lazyRouteComponent(community, 'Classroom') }),
    createRoute({
      ...inApp,
      path: 'assignments/$assignmentId',
      component: lazyRouteComponent(community, 'AssignmentScreen'),
    }),
    createRoute({ ...inApp, path: 'quizzes/$quizId', component: lazyRouteComponent(community, 'QuizScreen') }),
    createRoute({ ...inApp, path: 'attempts/$attemptId', component: lazyRouteComponent(community, 'AttemptScreen') }),
    createRoute({ ...inApp, path: 'contests', component: lazyRouteComponent(community, 'ContestsScreen') }),
    createRoute({ ...inApp, path: 'points', component: lazyRouteComponent(community, 'PointsScreen') }),
    createRoute({ ...inApp, path: 'library', component: lazyRouteComponent(community, 'LibraryScreen') }),
    createRoute({
      ...inApp,
      path: 'library/statistics',
      component: lazyRouteComponent(community, 'LibraryStatisticsScreen'),
    }),
    createRoute({
      ...inApp,
      path: 'materials/$materialId',
      component: lazyRouteComponent(community, 'MaterialScreen'),
    }),
    createRoute({ ...inApp, path: 'chat', component: lazyRouteComponent(community, 'ConversationsScreen') }),
    createRoute({
      ...inApp,
      path: 'chat/$conversationId',
      component: lazyRouteComponent(community, 'ConversationScreen'),
    }),
    createRoute({ ...inApp, path: 'moderation', component: lazyRouteComponent(community, 'ModerationScreen') }),
    createRoute({
      ...inApp,
      path: 'settings/community',
      component: lazyRouteComponent(community, 'CommunitySettings'),
    }),
    createRoute({ ...inApp, path: 'campus', component: lazyRouteComponent(loadDaily, 'Campus') }),
    createRoute({ ...inApp, path: 'schedule', component: lazyRouteComponent(campus, 'ScheduleScreen') }),
    createRoute({ ...inApp, path: 'planner', component: lazyRouteComponent(campus, 'PlannerScreen') }),
    createRoute({ ...inApp, path: 'map', component: lazyRouteComponent(campus, 'MapScreen') }),
    createRoute({ ...inApp, path: 'buses', component: lazyRouteComponent(campus, 'BusesScreen') }),
    createRoute({ ...inApp, path: 'news', component: lazyRouteComponent(campus, 'NewsScreen') }),
    createRoute({ ...inApp, path: 'calendar', component: lazyRouteComponent(campus, 'CalendarScreen') }),
    createRoute({ ...inApp, path: 'directory', component: lazyRouteComponent(campus, 'DirectoryScreen') }),
    createRoute({ ...inApp, path: 'about', component: lazyRouteComponent(campus, 'HelpPagesScreen') }),
    createRoute({ ...inApp, path: 'account/preferences', component: lazyRouteComponent(campus, 'Preferences') }),
    createRoute({ ...inApp, path: 'family', component: lazyRouteComponent(school, 'Family') }),
    createRoute({ ...inApp, path: 'groups', component: lazyRouteComponent(labGroups, 'GroupsScreen') }),
    createRoute({ ...inApp, path: 'timetable', component: lazyRouteComponent(timetable, 'TimetableScreen') }),
    createRoute({ ...inApp, path: 'timetable/structure', component: lazyRouteComponent(timetable, 'StructureScreen') }),
    createRoute({
      ...inApp,
      path: 'timetable/groups/$homeGroupId',
      component: lazyRouteComponent(timetable, 'HomeGroupScreen'),
    }),
    createRoute({ ...inApp, path: 'settings', component: lazyRouteComponent(administration, 'Site') }),
    createRoute({ ...inApp, path: 'settings/backups', component: lazyRouteComponent(administration, 'BackupsScreen') }),
    createRoute({
      ...inApp,
      path: 'settings/messages',
      component: lazyRouteComponent(administration, 'MessagesScreen'),
    }),
    createRoute({
      ...inApp,
      path: 'settings/announcements',
      component: lazyRouteComponent(administration, 'AnnouncementsScreen'),
    }),
    createRoute({ ...inApp, path: 'settings/access', component: lazyRouteComponent(administration, 'Access') }),
    createRoute({
      ...inApp,
      path: 'settings/applicants',
      component: lazyRouteComponent(administration, 'ApplicantsScreen'),
    }),
    createRoute({
      ...inApp,
      path: 'settings/data-protection',
      component: lazyRouteComponent(administration, 'DataProtectionScreen'),
    }),
    createRoute({ ...inApp, path: 'settings/audit', component: lazyRouteComponent(administration, 'AuditScreen') }),
    createRoute({
      ...inApp,
      path: 'settings/statistics',
      component: lazyRouteComponent(administration, 'StatisticsScreen'),
    }),
    createRoute({ ...inApp, path: 'ilias', component: lazyRouteComponent(connections, 'IliasCoursesScreen') }),
    createRoute({ ...inApp, path: 'settings/connections', component: lazyRouteComponent(connections, 'Connections') }),
    createRoute({
      ...inApp,
      path: 'settings/oneroster',
      component: lazyRouteComponent(connections, 'OneRosterScreen'),
    }),
    createRoute({ ...inApp, path: 'settings/lti', component: lazyRouteComponent(connections, 'PlatformsScreen') }),
    createRoute({
      ...inApp,
      path: 'settings/ilias',
      component: lazyRouteComponent(connections, 'IliasSettingsScreen'),
    }),
    createRoute({ ...inApp, path: 'settings/webhooks', component: lazyRouteComponent(connections, 'WebhooksScreen') }),
    createRoute({ ...inApp, path: 'account', component: lazyRouteComponent(settings, 'Account') }),
    createRoute({ ...inApp, path: 'account/security', component: lazyRouteComponent(settings, 'Security') }),
    createRoute({ ...inApp, path: 'inbox', component: lazyRouteComponent(settings, 'InboxScreen') }),
    createRoute({
      ...inApp,
      path: 'account/notifications',
      component: lazyRouteComponent(settings, 'PreferencesScreen'),
    }),
    createRoute({ ...inApp, path: 'account/privacy', component: lazyRouteComponent(settings, 'Privacy') }),
    createRoute({ ...inApp, path: 'account/help', component: lazyRouteComponent(settings, 'HelpScreen') }),
    createRoute({ ...inApp, path: 'two-step', component: lazyRouteComponent(settings, 'TwoStepScreen') }),
    createRoute({ ...inApp, path: 'device', component: lazyRouteComponent(settings, 'DeviceScreen') }),

    createRoute({ ...inApp, path: 'ledger', component: lazyRouteComponent(proofs, 'LedgerScreen') }),
    createRoute({ ...inApp, path: 'receipts', component: lazyRouteComponent(proofs, 'ReceiptsScreen') }),
  ]),
]);

export const router = createRouter({
  routeTree,
  scrollRestoration: true,
  // What was typed for one record must not stay on screen for the next.
  defaultRemountDeps: ({ params }) => params,
  defaultPendingComponent: Loading,
  defaultPendingMinMs: 0,
  defaultNotFoundComponent: PageNotFound,
  defaultErrorComponent: ScreenFailed,
});

// The last screen stays in view while the next is fetched, and this says so.
router.subscribe('onBeforeNavigate', () => document.body.setAttribute('aria-busy', 'true'));
router.subscribe('onResolved', () => document.body.removeAttribute('aria-busy'));

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}
