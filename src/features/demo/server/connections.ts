import { unique } from '#core/collections';
import { saveIliasServer } from '#features/ilias/server';
import { savePlatform } from '#features/lti/server';
import { importBundle } from '#features/oneroster/server';
import { addWebhook } from '#features/webhooks/server';
import type { Context } from '#platform/server/context';
import { CLASSES } from './school';
import type { School } from './seed';

/** Their addresses are reserved for examples, so nothing is ever sent. */
export async function connectSchool(context: Context, { operator }: School): Promise<void> {
  const moodle = 'https://moodle.riverside.example';
  const courses = unique(CLASSES.map(({ course: { code, name } }) => `${code},${name},${code}`));
  const files = new Map([['courses.csv', Buffer.from(['sourcedId,title,courseCode', ...courses].join('\n'))]]);

  await importBundle(context, operator, async () => files, {});
  await saveIliasServer(context, operator, {
    url: 'https://ilias.riverside.example/soap/server.php',
    client: 'riverside',
  });
  await addWebhook(context, operator, {
    name: 'Student system',
    url: 'https://sis.riverside.example/adsum',
    topics: ['marks', 'excuses'],
    isOn: false,
  });
  await savePlatform(context, operator, {
    ...{ name: 'Riverside Moodle', issuer: moodle, clientId: 'adsum', deploymentIds: ['1'], trustsAddresses: false },
    ...{
      authUrl: `${moodle}/mod/lti/auth.php`,
      tokenUrl: `${moodle}/mod/lti/token.php`,
      keysUrl: `${moodle}/mod/lti/certs.php`,
    },
  });
}
