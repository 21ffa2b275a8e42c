import type { ClockTime } from '#core/time';
import type { ClassChanges } from '#features/classes/domain';

// Everything here is made up.

export const SCHOOL_NAME = 'Riverside College';

const GIVEN_NAMES = [
  ...['Amara', 'Ben', 'Camila', 'Daniel', 'Elif', 'Félix', 'Grace', 'Hugo', 'Inés', 'Jonas', 'Keiko', 'Leo', 'Maya'],
  ...['Nico', 'Olivia', 'Pablo', 'Quinn', 'Rania', 'Samuel', 'Tessa', 'Umar', 'Valeria', 'Wei', 'Ximena', 'Yusuf'],
  ...['Zoë', 'Adrián', 'Bruna', 'Chidi', 'Dalia', 'Emre', 'Freya', 'Gabriel', 'Hana', 'Iván', 'Júlia', 'Kofi'],
];

const FAMILY_NAMES = [
  ...['Adeyemi', 'Álvarez', 'Andersen', 'Baptiste', 'Becker', 'Campos', 'Chen', 'Çelik', 'Da Silva', 'Dubois'],
  ...['Eriksson', 'Fernández', 'Fischer', 'García', 'Haddad', 'Hughes', 'Ibrahim', 'Ito', 'Jiménez', 'Kaya'],
  ...['Kowalski', 'Laurent', 'Mensah', 'Moreno', 'Müller', 'Nguyen', 'Núñez', "O'Connor", 'Okafor', 'Patel'],
  ...['Pereira', 'Quiroga', 'Rahman', 'Rossi', 'Sánchez', 'Singh', 'Tanaka', 'Torres', 'Varga', 'Walker', 'Yılmaz'],
];

export const STAFF = [
  { givenName: 'Helen', familyName: 'Osei', role: 'administrator' },
  { givenName: 'Marta', familyName: 'Ruiz', role: 'teacher' },
  { givenName: 'David', familyName: 'Lindqvist', role: 'teacher' },
  { givenName: 'Priya', familyName: 'Nair', role: 'teacher' },
  { givenName: 'Tomás', familyName: 'Ferrer', role: 'supervisor' },
] as const;

export const STUDENT_COUNT = 74;

export interface DemoClass {
  code: string;
  name: string;
  course: { code: string; name: string };
  /** Places in `STAFF`. */
  teachers: number[];
  /** The first and the last but one of the students. */
  students: [number, number];
  room: string;
  /** Its sessions then come from the weekly timetable. */
  homeGroup?: string;
  settings?: ClassChanges;
  /** Its students check themselves in. */
  checksIn?: 'code' | 'beacon';
  topics: string[];
  lessons: { weekdays: number[]; time: ClockTime; group?: string }[];
}

export const CLASSES: DemoClass[] = [
  {
    code: 'BIO-11A',
    name: 'Biology 11A',
    homeGroup: '11A',
    settings: { requiredPercent: 80 },
    course: { code: 'BIO', name: 'Biology' },
    teachers: [1],
    students: [0, 24],
    room: 'B-204',
    topics: ['Cell membranes', 'Enzymes', 'Photosynthesis', 'Respiration', 'Mitosis', 'DNA replication', 'Inheritance'],
    lessons: [{ weekdays: [1, 3, 5], time: '09:00' }],
  },
  {
    code: 'BIO-11B',
    name: 'Biology 11B',
    homeGroup: '11B',
    course: { code: 'BIO', name: 'Biology' },
    teachers: [1],
    students: [24, 50],
    room: 'B-204',
    checksIn: 'beacon',
    topics: ['Cell membranes', 'Enzymes', 'Photosynthesis', 'Respiration', 'Mitosis', 'DNA replication', 'Inheritance'],
    lessons: [
      { weekdays: [2, 4], time: '10:00' },
      { weekdays: [4], time: '11:00' },
    ],
  },
  {
    code: 'CHE-12',
    name: 'Chemistry 12',
    settings: { requiredPercent: 75, freeAbsences: 1, recordsTimes: true },
    course: { code: 'CHE', name: 'Chemistry' },
    teachers: [1, 2],
    students: [50, 74],
    room: 'Lab 3',
    checksIn: 'code',
    topics: ['Moles', 'Titration', 'Reaction rates', 'Equilibrium', 'Acids and bases', 'Redox', 'Alkanes'],
    lessons: [
      { weekdays: [1], time: '12:00' },
      { weekdays: [3], time: '14:00', group: 'Lab A' },
      { weekdays: [5], time: '14:00', group: 'Lab B' },
    ],
  },
  {
    code: 'MAT-11A',
    name: 'Mathematics 11A',
    homeGroup: '11A',
    course: { code: 'MAT', name: 'Mathematics' },
    teachers: [2],
    students: [0, 24],
    room: 'A-101',
    topics: ['Quadratics', 'Functions', 'Logarithms', 'Trigonometry', 'Vectors', 'Sequences', 'Probability'],
    lessons: [{ weekdays: [1, 2, 4], time: '11:00' }],
  },
  {
    code: 'HIS-11',
    name: 'World History 11',
    course: { code: 'HIS', name: 'World History' },
    teachers: [3],
    students: [0, 50],
    room: 'Main hall',
    topics: ['The Silk Roads', 'Printing', 'Atlantic trade', 'Revolutions', 'Industry', 'Empires', 'Migration'],
    lessons: [{ weekdays: [2, 5], time: '13:00' }],
  },
];

/** Their students, as in a class. */
export const HOME_GROUPS: Record<string, [number, number]> = { '11A': [0, 24], '11B': [24, 50] };

/** One early hour outside the shift, and then one on each hour from eight. */
export const PERIODS = [-1, 1, 2, 3, 4, 5, 6, 7, 8].map((number, place) => {
  const hour = String(7 + place).padStart(2, '0');

  return { number, starts: `${hour}:00`, ends: `${hour}:50` };
});

export const NOTES = ['Bus broke down', 'At the dentist', 'Left early, unwell', 'Away with the debating team'];

export function nameOfStudent(place: number): [given: string, family: string] {
  return [GIVEN_NAMES[(place * 5) % GIVEN_NAMES.length] ?? '', FAMILY_NAMES[(place * 7) % FAMILY_NAMES.length] ?? ''];
}
