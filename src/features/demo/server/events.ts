import type { Actor } from '#core/actor';
import { addDays, addMinutes, daysAfter, type Instant, wallClockAt } from '#core/time';
import { admissionOf } from '#features/door/domain';
import { openDoor } from '#features/door/server';
import type { EventDetails } from '#features/events/domain';
import { readEvent, saveEvent } from '#features/events/server';
import { recordEntries } from '#features/marks/server';
import { checkDocument, type Visitor } from '#features/participants/domain';
import type { Person } from '#features/people/domain';
import { codesOf, createProgramme, issuePasses, saveCampaign } from '#features/programmes/server';
import { todayAt } from '#features/sites/server';
import { rateEvent, signUp } from '#features/visits/server';
import { type Context, newId } from '#platform/server/context';
import { actorOf } from './acting';
import { seededRandom } from './random';
import { nameOfStudent } from './school';

const CONSENT =
  'I agree that the organiser keeps my name, document number, sex and date of birth, to record my attendance.';

const OUTINGS: [days: number, name: string, kind: string, place: string, points: number][] = [
  [-24, 'Night at the planetarium', 'Science', 'City planetarium', 20],
  [-17, 'The old town on foot', 'History', 'Market square', 10],
  [-10, 'Orchestra in rehearsal', 'Music', 'Concert hall', 15],
  [0, 'Robots at the library', 'Science', 'Central library', 20],
  [5, 'Printing with letters of wood', 'History', 'Museum of printing', 10],
];

interface Crew {
  organiser: Actor;
  operator: Actor;
  random(): number;
}

/** It began half an hour before this time of day. */
async function addEvent(
  context: Context,
  { organiser }: Crew,
  days: number,
  details: Partial<EventDetails>,
): Promise<{ id: string; sessionId: string; startsAt: Instant }> {
  const wallTime = (minutes: number): ReturnType<typeof wallClockAt> =>
    wallClockAt(addMinutes(daysAfter(context.now(), days), minutes), organiser.site.zone);
  const { id } = await saveEvent(context, organiser, {
    ...{
      name: '',
      description: '',
      place: '',
      inCharge: 'Elvira Roldán',
      kind: '',
      points: 0,
      programmeId: null,
      cancelled: false,
    },
    ...{
      capacity: null,
      minAge: null,
      maxAge: null,
      categories: [],
      isPublic: true,
      givesCertificates: false,
      ...details,
    },
    sittings: [{ starts: wallTime(-30), ends: wallTime(150) }],
  });
  const [{ id: sessionId = '', startsAt = '' } = {}] = (await readEvent(context, organiser, id)).sittings;

  return { id, sessionId, startsAt };
}

/** Most come just as it starts. */
async function letIn(
  context: Context,
  { operator, random }: Crew,
  { sessionId, startsAt }: { sessionId: string; startsAt: Instant },
  visitors: Omit<Visitor, 'salt'>[],
): Promise<void> {
  const entries = visitors.map((visitor) =>
    admissionOf(
      { ...visitor, salt: newId() },
      { id: newId(), sessionId, isOffline: true, at: addMinutes(startsAt, 20 * (random() + random() - 1)) },
    ),
  );

  await recordEntries(context, operator, entries, openDoor);
}

/** No cédula begins with 999. */
function adult(place: number): Omit<Visitor, 'salt'> {
  const numbers = Array.from({ length: 10 }, (_, digit) => `999${1_000_000 + place * 37}${digit}`);
  const number =
    numbers.find((number) => (checkDocument({ type: 'cedula', number }, ['cedula']) === 'valid') === (place !== 7)) ??
    '';
  const details = {
    name: nameOfStudent(200 + place * 7).join(' '),
    sex: place % 2 ? ('male' as const) : ('female' as const),
    birthDate: addDays('1975-03-09', place * 211),
    category: null,
  };

  return { type: 'cedula', number, consentText: place === 11 ? undefined : CONSENT, details };
}

async function runInstitute(context: Context, crew: Crew): Promise<void> {
  const workshop = { kind: 'Workshop', place: 'Main hall', minAge: 16, givesCertificates: true };
  const crowd = (size: number): Omit<Visitor, 'salt'>[] => Array.from({ length: size }, (_, place) => adult(place));

  await letIn(
    context,
    crew,
    await addEvent(context, crew, -7, { ...workshop, name: 'First aid for families', capacity: 30 }),
    crowd(31),
  );
  await letIn(
    context,
    crew,
    await addEvent(context, crew, 0, {
      ...workshop,
      name: 'Starting a small business',
      capacity: 60,
      description: 'From the idea to the first invoice. Bring an identity document.',
    }),
    crowd(38),
  );
  await addEvent(context, crew, 3, {
    name: 'Open evening',
    kind: 'Talk',
    place: 'Library',
    description: 'Meet the teachers, and see the workshops.',
  });
}

/** Returns a pass that is one visit short of its certificate. */
async function runProgramme(context: Context, crew: Crew): Promise<string> {
  const { organiser, random } = crew;
  const today = todayAt(context, organiser);
  const { id: programmeId } = await createProgramme(context, organiser, 'City explorers');
  const codes: string[] = [];

  await saveCampaign(
    context,
    organiser,
    { programmeId },
    {
      name: 'This season',
      firstDay: addDays(today, -40),
      lastDay: addDays(today, 50),
      visitsNeeded: 4,
      pointsNeeded: 80,
    },
  );

  for (const school of ['Hillside Primary', 'Harbour School']) {
    const { id } = await issuePasses(context, organiser, programmeId, { school, category: '', size: 20 });
    codes.push(...(await codesOf(context, id)).map(({ code }) => code));
  }

  for (const [days, name, kind, place, points] of OUTINGS) {
    const event = await addEvent(context, crew, days, { name, kind, place, points, programmeId, capacity: 50 });
    const some = codes.filter((_, index) => (index === 0 ? days < 0 : random() < 0.5));

    if (days <= 0)
      await letIn(
        context,
        crew,
        event,
        some.map((number) => ({ type: 'pass', number })),
      );

    for (const code of some.slice(1, 8)) {
      if (days < 0) await rateEvent(context, code, event.id, 3 + Math.floor(3 * random()));
      else await signUp(context, code, event.id, true);
    }
  }

  return codes[0] ?? '';
}

export async function runEvents(
  context: Context,
  founder: Actor,
  staff: Record<'organiser' | 'operator', Person>,
): Promise<string> {
  const crew = {
    organiser: actorOf(staff.organiser, founder),
    operator: actorOf(staff.operator, founder),
    random: seededRandom(9),
  };

  await runInstitute(context, crew);

  return runProgramme(context, crew);
}
