import type { FastifyInstance } from 'fastify';
import type { Actor } from '#core/actor';
import { deleteExpiredSecrets } from '#features/accounts/server';
import { followLedger, sealAuditLog } from '#features/audit/server';
import { type BackupSchedule, backupJob } from '#features/backups/server';
import { deleteOldSeats } from '#features/buses/server';
import { refreshCalendars } from '#features/calendars/server';
import { deleteRemovedPosts } from '#features/classroom/server';
import { deleteOldRuns } from '#features/connections/server';
import { refreshFeeds } from '#features/events/server';
import { followExcuses } from '#features/excuses/server';
import { deleteLooseFiles } from '#features/files/server';
import { deleteRemovedMaterials, readNewMaterials } from '#features/library/server';
import { deleteOldLaunches, exchangeNightly } from '#features/lti/server';
import { deleteExpiredPhotos } from '#features/marks/server';
import { refreshNews } from '#features/news/server';
import { type Post, sendReminders, startSending } from '#features/notifications/server';
import { importNightly } from '#features/oneroster/server';
import { fillInDetails, forgetUnconsenting } from '#features/participants/server';
import { applyRetention } from '#features/privacy/server';
import { deleteRemovedContests, settleClosed } from '#features/quizzes/server';
import { followPeriods } from '#features/selection/server';
import { deleteOldApplicants } from '#features/sign-up/server';
import { operatorsOfAllSites } from '#features/sites/server';
import { deleteOldUse } from '#features/statistics/server';
import { watchAttendance } from '#features/warnings/server';
import { deleteOldDeliveries, sendWebhooks } from '#features/webhooks/server';
import { deleteOldAttempts } from '#platform/server/attempts';
import type { Context } from '#platform/server/context';
import { type Job, startJobs } from '#platform/server/jobs';

const DAILY = 24 * 60;
/** A job of one minute can fall due just after a look, and wait for the next. */
const EVERY_LOOK = 0;

function atEachSite(run: (context: Context, operator: Actor, signal?: AbortSignal) => Promise<void>): Job['run'] {
  return async (context, signal) => {
    for (const operator of await operatorsOfAllSites(context)) await run(context, operator, signal);
  };
}

const JOBS: Job[] = [
  { name: 'delete-expired-photos', everyMinutes: 60, run: deleteExpiredPhotos },
  { name: 'delete-old-attempts', everyMinutes: 60, run: deleteOldAttempts },
  { name: 'delete-expired-secrets', everyMinutes: 60, run: deleteExpiredSecrets },
  { name: 'delete-old-applicants', everyMinutes: 60, run: deleteOldApplicants },
  {
    name: 'follow-ledger',
    everyMinutes: 1,
    run: atEachSite((context, { site }, signal) => followLedger(context, site.id, signal)),
  },
  // Excuses come first, so that nobody is warned of an absence that is about to be excused.
  {
    name: 'watch-attendance',
    everyMinutes: 1,
    run: atEachSite((...call) => followExcuses(...call).then(() => watchAttendance(...call))),
  },
  {
    name: 'fill-in-participants',
    everyMinutes: 1,
    run: atEachSite(async (context, { site }, signal) => void (await fillInDetails(context, site.id, { signal }))),
  },
  { name: 'follow-selection-periods', everyMinutes: 10, run: atEachSite(followPeriods) },
  { name: 'give-points', everyMinutes: 1, run: settleClosed },
  { name: 'read-new-materials', everyMinutes: 1, run: readNewMaterials },
  { name: 'delete-removed-contests', everyMinutes: DAILY, run: deleteRemovedContests },
  { name: 'delete-removed-posts', everyMinutes: 60, run: deleteRemovedPosts },
  { name: 'delete-removed-materials', everyMinutes: 60, run: deleteRemovedMaterials },
  { name: 'delete-loose-files', everyMinutes: 60, run: deleteLooseFiles },
  { name: 'send-webhooks', everyMinutes: EVERY_LOOK, run: atEachSite(sendWebhooks) },
  { name: 'import-oneroster', everyMinutes: 30, run: atEachSite(importNightly) },
  { name: 'exchange-lti', everyMinutes: 30, run: atEachSite(exchangeNightly) },
  { name: 'delete-old-launches', everyMinutes: 10, run: deleteOldLaunches },
  { name: 'delete-old-runs', everyMinutes: DAILY, run: deleteOldRuns },
  { name: 'delete-old-webhook-deliveries', everyMinutes: DAILY, run: deleteOldDeliveries },
  { name: 'refresh-news', everyMinutes: 30, run: atEachSite(refreshNews) },
  { name: 'refresh-calendars', everyMinutes: 60, run: atEachSite(refreshCalendars) },
  { name: 'delete-old-seats', everyMinutes: DAILY, run: deleteOldSeats },
  { name: 'refresh-event-feeds', everyMinutes: 60, run: atEachSite(refreshFeeds) },
  { name: 'forget-unconsenting', everyMinutes: DAILY, run: atEachSite(forgetUnconsenting) },
  { name: 'seal-audit-log', everyMinutes: 10, run: atEachSite(sealAuditLog) },
  { name: 'delete-old-use', everyMinutes: DAILY, run: atEachSite(deleteOldUse) },
  { name: 'apply-retention', everyMinutes: DAILY, run: atEachSite(applyRetention) },
];

/** Returns the function that begins the jobs and the sending. Both end before the server closes the database. */
export function backgroundWork(
  app: FastifyInstance,
  context: Context,
  post: Post,
  backups?: BackupSchedule,
): (address: string) => void {
  const reminding: Job = {
    name: 'push-reminders',
    everyMinutes: EVERY_LOOK,
    run: (context, signal) => sendReminders(context, post, signal),
  };
  const jobs = [...JOBS, reminding, ...(backups?.hours ? [backupJob(backups)] : [])];
  const stops: (() => Promise<void>)[] = [];

  app.addHook('preClose', async () => void (await Promise.all(stops.map((stop) => stop()))));

  return (address) => {
    post.address = address;
    stops.push(
      startJobs(context, jobs, app.log),
      startSending(context, post, (error) => app.log.error(error, 'Notifications could not be sent')),
    );
  };
}
