import { addMinutes } from '#core/time';
import { startKiosk } from './kiosk';
import { PASSWORD, startSchool } from './server';

export const password = PASSWORD;

export async function lesson(options) {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  await bio.teacher.on('PUT /people/:id/kiosk-pin', bio.teacher, { pin: '1357', password });
  const kiosk = await startKiosk(school, options);

  return {
    ...{ ...school, ...bio, school, kiosk },
    wait(minutes) {
      school.clock.now = addMinutes(school.clock.now, minutes);
    },
    statuses: async (place = 0) => (await school.report('BIO')).people.map(({ statuses }) => statuses[place]),
    verify: async () => (await school.admin.call('POST /ledger/verify')).problems,
    keyEntries: async () => (await school.stored('entries')).filter(({ kind }) => kind === 'key'),
    refusals: async () =>
      (await kiosk.device.store.entries.where({ state: 'refused' }).toArray()).map((one) => one.refusal.code),
  };
}
