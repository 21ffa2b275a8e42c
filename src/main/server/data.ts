import { absenceMigrations } from '#features/absences/server';
import { accountMigrations } from '#features/accounts/server';
import { advisingMigrations } from '#features/advising/server';
import { assignmentMigrations } from '#features/assignments/server';
import { requireNotMoved } from '#features/backups/server';
import { beaconMigrations } from '#features/beacons/server';
import { busMigrations } from '#features/buses/server';
import { calendarMigrations } from '#features/calendars/server';
import { cardMigrations } from '#features/cards/server';
import { certificateMigrations } from '#features/certificates/server';
import { chatMigrations } from '#features/chat/server';
import { classMigrations } from '#features/classes/server';
import { classroomMigrations } from '#features/classroom/server';
import { connectionMigrations } from '#features/connections/server';
import { deviceMigrations } from '#features/devices/server';
import { doorMigrations } from '#features/door/server';
import { eventMigrations } from '#features/events/server';
import { excuseMigrations } from '#features/excuses/server';
import { feeMigrations } from '#features/fees/server';
import { fileMigrations } from '#features/files/server';
import { gradebookMigrations } from '#features/gradebook/server';
import { gradeMigrations } from '#features/grades/server';
import { guideMigrations } from '#features/guide/server';
import { helpMigrations } from '#features/help/server';
import { iliasMigrations } from '#features/ilias/server';
import { joiningMigrations } from '#features/joining/server';
import { kioskMigrations } from '#features/kiosk/server';
import { ledgerMigrations } from '#features/ledger/server';
import { levelMigrations } from '#features/levels/server';
import { libraryMigrations } from '#features/library/server';
import { listingMigrations } from '#features/listings/server';
import { ltiMigrations } from '#features/lti/server';
import { markImportMigrations } from '#features/mark-imports/server';
import { markMigrations } from '#features/marks/server';
import { methodMigrations } from '#features/methods/server';
import { moderationMigrations } from '#features/moderation/server';
import { newsMigrations } from '#features/news/server';
import { notificationMigrations } from '#features/notifications/server';
import { oneRosterMigrations } from '#features/oneroster/server';
import { paperworkMigrations } from '#features/paperwork/server';
import { participantMigrations } from '#features/participants/server';
import { peopleMigrations } from '#features/people/server';
import { placeMigrations } from '#features/places/server';
import { plannerMigrations } from '#features/planner/server';
import { privacyMigrations } from '#features/privacy/server';
import { programmeMigrations } from '#features/programmes/server';
import { quizMigrations } from '#features/quizzes/server';
import { reportMigrations } from '#features/reports/server';
import { scheduleMigrations } from '#features/schedule/server';
import { seatingMigrations } from '#features/seating/server';
import { selectionMigrations } from '#features/selection/server';
import { sessionMigrations } from '#features/sessions/server';
import { signUpMigrations } from '#features/sign-up/server';
import { signOnMigrations } from '#features/single-sign-on/server';
import { siteMigrations } from '#features/sites/server';
import { statisticsMigrations } from '#features/statistics/server';
import { supervisionMigrations } from '#features/supervision/server';
import { supportMigrations } from '#features/support/server';
import { syncMigrations } from '#features/sync/server';
import { timetableMigrations } from '#features/timetable/server';
import { warningMigrations } from '#features/warnings/server';
import { webhookMigrations } from '#features/webhooks/server';
import { attemptMigrations } from '#platform/server/attempts';
import { auditMigrations } from '#platform/server/audit';
import { type Context, type ContextOptions, openContext } from '#platform/server/context';
import { jobMigrations } from '#platform/server/jobs';

export const MIGRATIONS = {
  ...siteMigrations,
  ...peopleMigrations,
  ...classMigrations,
  ...accountMigrations,
  ...sessionMigrations,
  ...ledgerMigrations,
  ...markMigrations,
  ...reportMigrations,
  ...deviceMigrations,
  ...methodMigrations,
  ...attemptMigrations,
  ...jobMigrations,
  ...auditMigrations,

  ...notificationMigrations,
  ...signUpMigrations,
  ...signOnMigrations,
  ...supportMigrations,
  ...statisticsMigrations,
  ...privacyMigrations,
  ...timetableMigrations,
  ...seatingMigrations,
  ...syncMigrations,
  ...supervisionMigrations,
  ...excuseMigrations,
  ...absenceMigrations,
  ...warningMigrations,
  ...joiningMigrations,
  ...cardMigrations,
  ...kioskMigrations,
  ...beaconMigrations,
  ...participantMigrations,
  ...programmeMigrations,
  ...eventMigrations,
  ...doorMigrations,
  ...certificateMigrations,
  ...advisingMigrations,
  ...gradeMigrations,
  ...gradebookMigrations,
  ...feeMigrations,
  ...selectionMigrations,
  ...paperworkMigrations,
  ...fileMigrations,
  ...moderationMigrations,
  ...levelMigrations,
  ...classroomMigrations,
  ...assignmentMigrations,
  ...quizMigrations,
  ...libraryMigrations,
  ...chatMigrations,
  ...guideMigrations,
  ...calendarMigrations,
  ...placeMigrations,
  ...busMigrations,
  ...newsMigrations,
  ...listingMigrations,
  ...helpMigrations,
  ...plannerMigrations,
  ...scheduleMigrations,
  ...connectionMigrations,
  ...oneRosterMigrations,
  ...markImportMigrations,
  ...iliasMigrations,
  ...ltiMigrations,
  ...webhookMigrations,
};

/** Uses the database in `ADSUM_DATABASE_URL`, if any. A `databaseUrl` of null means the folder, whatever that says. */
export async function openData(folder: string, options: ContextOptions = {}): Promise<Context> {
  const { databaseUrl = process.env.ADSUM_DATABASE_URL } = options;
  const context = await openContext(folder, MIGRATIONS, { ...options, databaseUrl });

  await requireNotMoved(context).catch((error) => context.close().then(() => Promise.reject(error)));

  return context;
}
