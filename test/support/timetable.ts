import { startSchool } from './server';

export const PERIODS = [
  { number: -1, starts: '07:00', ends: '07:35' },
  { number: 1, starts: '07:40', ends: '08:15' },
  { number: 2, starts: '08:15', ends: '08:50' },
];

/** A school on Monday 2 March 2026, with a year that has five Mondays left and a clock change before the last. */
export async function startTimetable(options) {
  const school = await startSchool(options);
  const { admin } = school;

  const year = await admin.call('POST /school-years', {
    body: { name: '2025/26', firstDay: '2025-09-01', lastDay: '2026-03-31' },
  });
  const plan = await admin.call('POST /study-plans', { body: { name: 'Science' } });
  const shift = await admin.call('POST /shifts', { body: { name: 'Morning', periods: PERIODS } });

  return {
    ...school,
    year,
    plan,
    shift,
    addGroup: (name, details, inYear = year) =>
      admin.on('POST /school-years/:id/home-groups', inYear, {
        name,
        level: '',
        planId: plan.id,
        shiftId: shift.id,
        ...details,
      }),
    addSubject: (group, subject, ...teachers) =>
      admin.on('POST /home-groups/:id/classes', group, { subject, teacherIds: teachers.map(({ id }) => id) }),
    addSlot: ({ id }, weekday, period, room = '', type = null) =>
      admin.call('POST /timetable-slots', { body: { classId: id, weekday, period, room, type } }),
    join: (group, people, since) =>
      admin.on('POST /home-groups/:id/members', group, { personIds: people.map(({ id }) => id), since }),
    read: (group) => admin.on('GET /home-groups/:id', group),
    overview: (of = year) => admin.on('GET /school-years/:id/home-groups', of),
    generate: (from = '2026-03-02', query = {}) => admin.on('POST /school-years/:id/sessions', year, { from }, query),
    importWeek: (file, query) => admin.on('POST /school-years/:id/timetable', year, new Blob([file]), query),
    /** Each stay in the class, as `name first last`. */
    async enrolments(one) {
      const { members } = await admin.on('GET /classes/:id/members', one);

      return members.flatMap(({ name, enrolments }) =>
        enrolments.map((stay) => `${name} ${stay.firstDay} ${stay.lastDay}`),
      );
    },
  };
}
