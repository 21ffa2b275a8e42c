import { admissionOf } from '#features/door/domain';
import { readDocument } from '#features/participants/domain';
import { codesOf } from '#features/programmes/server';

export const sittingOn = (day, from = '09:00', until = '11:00') => ({
  starts: { day, time: from },
  ends: { day, time: until },
});

export const EVENT = {
  ...{ name: 'Open workshop', description: '', place: 'Hall', inCharge: '', kind: '', points: 0, programmeId: null },
  ...{
    capacity: null,
    minAge: null,
    maxAge: null,
    categories: [],
    isPublic: true,
    givesCertificates: true,
    cancelled: false,
  },
  sittings: [sittingOn('2026-03-02')],
};

/** A valid one for each whole number. */
export const dni = (number) => `${String(number).padStart(8, '0')}${'TRWAGMYFPDXBNJZSQVHLCKE'[number % 23]}`;

export async function addEvent(organiser, details) {
  const event = await organiser.on(
    'GET /events/:id',
    await organiser.call('POST /events', { body: { ...EVENT, ...details } }),
  );

  return { ...event, sitting: event.sittings[0] };
}

export function visitorOf(text, fields) {
  const reading = readDocument(text, '', '2026-03-02');

  return {
    ...reading,
    salt: crypto.randomUUID(),
    consentText: reading.type === 'pass' ? undefined : 'I agree.',
    ...fields,
  };
}

/** A school with an organiser, an operator and an event that is on now. */
export async function startEvents(school, details) {
  const staff = async (name, role) => school.signIn(await school.addPerson(name, [role]));
  const [organiser, operator] = [await staff('Olga Organiser', 'organiser'), await staff('Oscar Operator', 'operator')];
  const event = await addEvent(organiser, details);

  const admission = (
    text,
    { sitting = event.sitting, visitor, at = school.clock.now, overrides = [], isOffline = false } = {},
  ) =>
    admissionOf(visitorOf(text, visitor), {
      id: crypto.randomUUID(),
      sessionId: sitting.id,
      at,
      overrides,
      isOffline,
    });
  const ask = (text, options = {}) =>
    (options.by ?? operator).call('POST /admissions', { body: admission(text, options) });
  const outcomeOf = ({ code, outcome }) => code ?? outcome;

  return {
    ...{ ...school, staff, organiser, operator, event, admission, ask },
    scan: async (text, options) => outcomeOf((await ask(text, options)).verdict),
    /** As a device does that let them in with no network. */
    async deliver(text, options = {}) {
      const entries = [admission(text, { isOffline: true, ...options })];

      return outcomeOf((await (options.by ?? operator).call('POST /entries', { body: { entries } })).results[0]);
    },
    attendees: async (filter = {}, sitting = event.sitting) =>
      (await organiser.on('POST /sittings/:id/attendees', sitting, filter)).items,
    faults: async () => (await school.admin.call('POST /ledger/verify')).problems.map(({ code }) => code),
  };
}

export async function addPasses({ context, organiser }, programme, school, size, category = '') {
  const batch = await organiser.on('POST /programmes/:id/batches', programme, { school, size, category });

  return Object.assign(await codesOf(context, batch.id), { batch });
}
