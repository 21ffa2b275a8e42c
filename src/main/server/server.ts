import type { FastifyInstance } from 'fastify';
import { absenceRoutes } from '#features/absences/server';
import { accountRoutes, authenticate, confirmGraveStep, securityRoutes } from '#features/accounts/server';
import { advisingRoutes } from '#features/advising/server';
import { audited, auditRoutes } from '#features/audit/server';
import { type BackupSchedule, backupRoutes } from '#features/backups/server';
import { beaconRoutes } from '#features/beacons/server';
import { busRoutes } from '#features/buses/server';
import { calendarRoutes } from '#features/calendars/server';
import { cardRoutes } from '#features/cards/server';
import { certificateRoutes } from '#features/certificates/server';
import { checkInRoutes } from '#features/check-in/server';
import { classRoutes, taughtPeople } from '#features/classes/server';
import { deviceRoutes } from '#features/devices/server';
import { doorRoutes, openDoor } from '#features/door/server';
import { eventRoutes } from '#features/events/server';
import { excuseRoutes } from '#features/excuses/server';
import { feeRoutes } from '#features/fees/server';
import { firstStepRoutes } from '#features/first-steps/server';
import { gradebookRoutes } from '#features/gradebook/server';
import { gradeRoutes } from '#features/grades/server';
import { guideRoutes } from '#features/guide/server';
import { helpRoutes } from '#features/help/server';
import { joiningRoutes } from '#features/joining/server';
import { authenticateKiosk, isKioskCall, kioskRoutes } from '#features/kiosk/server';
import { listingRoutes } from '#features/listings/server';
import { markRoutes } from '#features/marks/server';
import { methodRoutes } from '#features/methods/server';
import { newsRoutes } from '#features/news/server';
import { notificationRoutes, type Post } from '#features/notifications/server';
import { paperworkRoutes } from '#features/paperwork/server';
import { participantRoutes } from '#features/participants/server';
import { passkeyRoutes } from '#features/passkeys/server';
import { peopleRoutes } from '#features/people/server';
import { placeRoutes } from '#features/places/server';
import { plannerRoutes } from '#features/planner/server';
import { privacyRoutes } from '#features/privacy/server';
import { programmeRoutes } from '#features/programmes/server';
import { proofRoutes } from '#features/proofs/server';
import { reportRoutes } from '#features/reports/server';
import { rosterRoutes } from '#features/rosters/server';
import { scheduleRoutes } from '#features/schedule/server';
import { searchRoutes } from '#features/search/server';
import { selectionRoutes } from '#features/selection/server';
import { sessionRoutes } from '#features/sessions/server';
import { signUpRoutes } from '#features/sign-up/server';
import { signOnRoutes } from '#features/single-sign-on/server';
import { siteRoutes, withinArea } from '#features/sites/server';
import { statisticsRoutes } from '#features/statistics/server';
import { supervisionRoutes } from '#features/supervision/server';
import { supportRoutes } from '#features/support/server';
import { syncRoutes } from '#features/sync/server';
import { timetableRoutes } from '#features/timetable/server';
import { visitRoutes } from '#features/visits/server';
import { rechecking, warningRoutes } from '#features/warnings/server';
import type { Context } from '#platform/server/context';
import { createHttpServer, type HttpOptions } from '#platform/server/http';
import type { Route } from '#platform/server/routes';
import { version } from '../../../package.json';
import { copyClassSettings } from './class-settings';
import { COMMUNITY_ROUTES } from './community';
import { INTEGRATION_ROUTES } from './integrations';
import { readPost } from './post';

const FIXED_ROUTES: Route[] = [
  ...accountRoutes,
  ...securityRoutes,
  ...signOnRoutes,
  ...passkeyRoutes,
  ...siteRoutes,
  ...peopleRoutes(taughtPeople, confirmGraveStep),
  ...classRoutes.map(rechecking),
  ...rosterRoutes,
  ...sessionRoutes,
  ...timetableRoutes(copyClassSettings),
  ...markRoutes(openDoor),
  ...deviceRoutes,
  ...methodRoutes,
  ...checkInRoutes,
  ...beaconRoutes,
  ...syncRoutes,
  ...reportRoutes.map(rechecking),
  ...supervisionRoutes,
  ...excuseRoutes,
  ...absenceRoutes,
  ...warningRoutes,
  ...joiningRoutes,
  ...cardRoutes,
  ...kioskRoutes,
  ...participantRoutes,
  ...programmeRoutes,
  ...eventRoutes,
  ...doorRoutes,
  ...certificateRoutes,
  ...visitRoutes,
  ...advisingRoutes,
  ...gradeRoutes,
  ...gradebookRoutes,
  ...feeRoutes,
  ...selectionRoutes,
  ...paperworkRoutes,
  ...COMMUNITY_ROUTES,
  ...guideRoutes,
  ...calendarRoutes,
  ...placeRoutes,
  ...busRoutes,
  ...newsRoutes,
  ...listingRoutes,
  ...helpRoutes(version),
  ...plannerRoutes,
  ...scheduleRoutes,
  ...INTEGRATION_ROUTES,
  ...proofRoutes,
  ...auditRoutes,
  ...statisticsRoutes,
  ...privacyRoutes,
  ...firstStepRoutes,
  ...searchRoutes,
];

export function routesWith({ backups, post = readPost({}) }: { backups?: BackupSchedule; post?: Post }): Route[] {
  const hasMail = post.mailer !== undefined;
  const configured = [
    ...notificationRoutes(post),
    ...signUpRoutes(hasMail),
    ...supportRoutes(hasMail),
    ...backupRoutes(backups),
  ];

  return [...FIXED_ROUTES, ...configured].map(audited).map(withinArea);
}

export const ROUTES = routesWith({});

const authenticateAny: HttpOptions['authenticate'] = (context, credentials) =>
  (isKioskCall(credentials) ? authenticateKiosk : authenticate)(context, credentials);

export function createServer(context: Context, options: Partial<HttpOptions> = {}): Promise<FastifyInstance> {
  return createHttpServer({
    context,
    routes: ROUTES,
    authenticate: authenticateAny,
    cookieName: 'adsum',
    version,
    ...options,
  });
}
