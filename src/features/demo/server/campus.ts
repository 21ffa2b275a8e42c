import { addDays, daysAfter } from '#core/time';
import { readTimes } from '#features/buses/domain';
import { saveLine, saveStop } from '#features/buses/server';
import { saveCalendar, saveCalendarEvent } from '#features/calendars/server';
import type { ListingDetails } from '#features/listings/domain';
import { saveListing } from '#features/listings/server';
import { saveChannel, saveStory } from '#features/news/server';
import type { Person } from '#features/people/domain';
import type { PlaceDetails, Position } from '#features/places/domain';
import { savePlace } from '#features/places/server';
import { BLANK_ITEM, type PlannerItem } from '#features/planner/domain';
import { exchangePlanner } from '#features/planner/server';
import { todayAt } from '#features/sites/server';
import { type Context, newId } from '#platform/server/context';
import { actorOf } from './acting';
import type { School } from './seed';

/** In steps of about ten metres from a corner of the grounds. */
const at = (east: number, north: number): Position => [40.45 + north / 10_000, -3.73 + east / 8000];

function building(east: number, north: number, width: number, depth: number): PlaceDetails['shape'] {
  return {
    kind: 'area',
    rings: [[at(east, north), at(east + width, north), at(east + width, north + depth), at(east, north + depth)]],
  };
}

const PLACES: Pick<PlaceDetails, 'name' | 'code' | 'category' | 'hours' | 'shape'>[] = [
  {
    name: 'Main building',
    code: 'A',
    category: 'building',
    hours: 'Weekdays 7:30–21:00',
    shape: building(0, 10, 12, 4),
  },
  { name: 'Science wing', code: 'B', category: 'building', hours: 'Weekdays 8:00–19:00', shape: building(15, 8, 7, 8) },
  { name: 'Library', code: '', category: 'library', hours: 'Every day 9:00–22:00', shape: building(0, 1, 7, 5) },
  { name: 'Sports hall', code: '', category: 'sport', hours: '', shape: building(13, -1, 9, 5) },
  {
    name: 'Biology lab',
    code: 'B-204',
    category: 'room',
    hours: '',
    shape: { kind: 'point', rings: [[at(20, 14.5)]] },
  },
  {
    name: 'Café',
    code: '',
    category: 'food',
    hours: 'Weekdays 8:00–17:00',
    shape: { kind: 'point', rings: [[at(10, 7)]] },
  },
];

// The numbers are of a range that is set aside for fiction.
const LISTINGS: (Pick<ListingDetails, 'kind' | 'name'> & Partial<ListingDetails>)[] = [
  { kind: 'emergency', name: 'Campus security', phone: '+1 202 555 0100', hours: 'Day and night' },
  { kind: 'emergency', name: 'Nurse', phone: '+1 202 555 0101' },
  {
    kind: 'office',
    name: 'Registrar’s office',
    phone: '+1 202 555 0110',
    email: 'office@riverside.example',
    room: 'A-002',
    hours: 'Weekdays 9:00–14:00',
  },
  { kind: 'department', name: 'Natural sciences', room: 'B-101' },
  { kind: 'library', name: 'College library', url: 'https://library.riverside.example/', room: 'Library' },
  { kind: 'taxi', name: 'River Cabs', phone: '+1 202 555 0150' },
];

async function runShuttle(context: Context, { operator }: School): Promise<void> {
  const stops = [
    ['Main gate', at(-3, 8)],
    ['Old bridge', at(-30, 0)],
    ['Station', at(-60, 18)],
  ].map(([name, position]) => ({ id: newId(), name: name as string, position: position as Position }));
  const dates = { firstDay: null, lastDay: null, extraDays: [], exceptDays: [] };

  for (const stop of stops) await saveStop(context, operator, stop.id, stop);
  await saveLine(context, operator, newId(), {
    ...{ name: 'Shuttle', colour: '#2b8a3e', zone: operator.site.zone, takesRequests: true },
    directions: [stops, stops.toReversed()].map((order) => ({
      ...{
        headsign: order.at(-1)?.name ?? '',
        path: [],
        calls: order.map(({ id }, place) => ({ stopId: id, after: 6 * place })),
      },
      services: [
        { ...dates, weekdays: [1, 2, 3, 4, 5], holidays: 'never' as const, starts: readTimes('7:00-22:00/20 24:15') },
        { ...dates, weekdays: [6, 7], holidays: 'always' as const, starts: readTimes('9:00-21:00/60') },
      ],
    })),
  });
}

async function announce(context: Context, { operator }: School): Promise<void> {
  const [channelId, calendarId, today] = [newId(), newId(), todayAt(context, operator)];
  const story = { channelId, pictureId: null, links: [] };

  await saveChannel(context, operator, channelId, { name: 'College news', url: '', showsMedia: false });
  await saveStory(context, operator, newId(), {
    ...story,
    name: 'The reading room stays open late',
    text: 'Until the exams are over, it closes at ten.',
    publishedAt: daysAfter(context.now(), -1),
  });
  await saveStory(context, operator, newId(), {
    ...story,
    name: 'Rowers win the regatta',
    text: 'The eight won by half a length, for the first time in nine years.',
    publishedAt: daysAfter(context.now(), -4),
  });

  await saveCalendar(context, operator, calendarId, {
    name: 'College life',
    kind: 'activities',
    freesDays: false,
    url: '',
  });
  await saveCalendarEvent(context, operator, newId(), {
    calendarId,
    name: 'Science fair',
    place: 'Sports hall',
    firstDay: addDays(today, 6),
    lastDay: addDays(today, 6),
    time: '17:00',
  });
  await saveCalendarEvent(context, operator, newId(), {
    calendarId,
    name: 'Book swap',
    place: 'Library',
    firstDay: addDays(today, 12),
    lastDay: addDays(today, 14),
    time: null,
  });
}

async function plan(context: Context, { operator, students }: School): Promise<void> {
  const [today, course] = [todayAt(context, operator), newId()];
  const items: (Pick<PlannerItem, 'kind'> & Partial<PlannerItem>)[] = [
    { kind: 'course', id: course, title: 'Guitar' },
    {
      kind: 'lesson',
      parentId: course,
      day: addDays(today, 1),
      time: '18:00',
      minutes: 45,
      weeklyUntil: addDays(today, 60),
    },
    {
      kind: 'exam',
      parentId: course,
      title: 'Grade 3',
      day: addDays(today, 20),
      time: '16:00',
      minutes: 30,
      room: 'Town conservatoire',
    },
    { kind: 'task', parentId: course, title: 'Buy strings', day: addDays(today, 2) },
    { kind: 'note', parentId: course, title: 'Chords to practise', text: 'Am, F, C, G' },
  ];

  await exchangePlanner(context, actorOf(students[0] as Person, operator), {
    cursor: 0,
    changes: items.map((item) => ({ ...BLANK_ITEM, id: newId(), stamp: newId(), replaces: [], ...item })),
  });
}

export async function layOutCampus(context: Context, school: School): Promise<void> {
  const blank = { phone: '', email: '', url: '', room: '', hours: '', description: '' };

  for (const place of PLACES)
    await savePlace(context, school.operator, newId(), { ...place, description: '', pictureId: null });
  for (const listing of LISTINGS) await saveListing(context, school.operator, newId(), { ...blank, ...listing });

  await runShuttle(context, school);
  await announce(context, school);
  await plan(context, school);
}
