import { expect, it } from 'vitest';
import { addHistory, addHomeGroup } from '#test/school';
import { refusal, startSchool } from '#test/server';
import { startTimetable } from '#test/timetable';
import { DEFAULT_DAY_RULES } from '../domain';

async function startYear() {
  const school = await startSchool();
  const [bio, art, club] = [
    await school.addClass('BIO'),
    await school.addClass('ART', []),
    await school.addClass('CLUB', []),
  ];
  const bruno = bio.students[1];
  await club.teacher.on('POST /classes/:id/enrolments', club, { personIds: [bruno.id] });

  return { school, bio, art, club, bruno, ...(await addHomeGroup(school, '1A', [bio, art])) };
}

it("shows the group, and totals the year by the plan's rules", async () => {
  const { school, bio, bruno, plan } = await startYear();
  await addHistory(school, bio, bruno, ['absent', 'excused', 'late', 'late']);
  for (const day of ['2026-01-09', '2026-01-12'])
    await school.mark(await school.addSession(bio.id, { day }), bruno, 'absent');
  const cardUntil = (until) => bio.teacher.on('GET /people/:id/card', bruno, undefined, { until });

  expect(await cardUntil()).toMatchObject({
    homeGroup: { name: '1A', shift: 'Morning', listNumber: 2 },
    totals: { unjustified: 2, justified: 1, weighted: 2.5 },
    lessons: { length: 6 },
  });

  await school.admin.call('PUT /day-rules', {
    body: { planId: plan.id, rules: { ...DEFAULT_DAY_RULES, latesPerAbsence: 2, justifiedWeight: 0.25 } },
  });
  expect((await cardUntil()).totals).toMatchObject({ unjustified: 3, weighted: 3.25 });
  expect(await cardUntil('2026-01-10')).toMatchObject({ homeGroup: null, totals: { unjustified: 1 } });
});

it("shows a home group's teachers its classes, and other teachers only their own", async () => {
  const { school, bio, club, bruno } = await startYear();
  const seenBy = async (person) => {
    const { lessons, classes, isPartial } = await person.on('GET /people/:id/card', bruno);

    return [lessons.map(({ className }) => className).sort(), classes.length, isPartial];
  };

  expect(await seenBy(bio.teacher)).toEqual([['ART', 'BIO'], 2, true]);
  expect(await seenBy(club.teacher)).toEqual([['CLUB'], 1, true]);
  expect(await seenBy(school.admin)).toEqual([['ART', 'BIO', 'CLUB'], 3, false]);
});

it.each(['NÚÑ', 'nunez', '45678901', '4.567.890-1', '567.89', '7890-1'])(
  "finds one's own student by %s",
  async (search) => {
    const school = await startSchool();
    const [bio, art] = [await school.addClass('BIO', ['Ana Alba']), await school.addClass('ART', ['Otto Núñez'])];
    await bio.teacher.on('POST /classes/:id/members', bio, {
      givenName: 'Inés',
      familyName: 'Núñez',
      externalId: '4.567.890-1',
    });
    const found = async ({ teacher }) =>
      (await teacher.call('GET /students', { query: { search } })).students.map(({ name }) => name);

    expect(await found(bio)).toEqual(['Inés Núñez']);
    expect(await found(art)).not.toContain('Inés Núñez');
  },
);

it('reports the site by group, class and period, and exports that', async () => {
  const { school, bio, club, bruno } = await startYear();
  const second = await bio.teacher.call('POST /openings', { body: { classId: bio.id, period: 2 } });
  await addHistory(school, bio, bruno, ['present', 'excused']);
  await school.mark(second, bruno, 'absent');
  await school.mark(club.session, bruno, 'late');

  const days = { firstDay: '2026-02-01', lastDay: '2026-03-02' };
  const rowsBy = async (by) =>
    (await school.admin.call('GET /site-report', { query: { ...days, by } })).rows.map(({ label, percent }) => [
      label,
      percent && Math.round(percent),
    ]);

  expect(await rowsBy('group')).toEqual([
    ['1A', 50],
    ['', 100],
  ]);
  expect(await rowsBy('class')).toEqual([
    ['BIO', 50],
    ['CLUB', 100],
  ]);
  expect(await rowsBy('period')).toEqual([
    ['2', 0],
    ['', 100],
  ]);

  const file = await school.admin.call('GET /site-report/export', { query: { ...days, by: 'group', format: 'csv' } });
  expect(await file.text()).toContain('1A,1,1,0,0,0,1,0,50');
  expect(
    await refusal(school.admin.call('GET /site-report', { query: { ...days, by: 'class', firstDay: '2020-01-01' } })),
  ).toBe('report-too-long');
});

it("keeps today's absence in the totals of someone who changes home group", async () => {
  const school = await startTimetable();
  const [from, to, ana] = [
    await school.addGroup('1A'),
    await school.addGroup('1B'),
    await school.addPerson('Ana Alba'),
  ];
  const maths = await school.addSubject(from, 'Maths');
  await school.join(from, [ana]);
  await school.mark(await school.addSession(maths.id), ana, 'absent');

  await school.join(to, [ana]);

  expect(await school.enrolments(maths)).toEqual(['Ana Alba 2025-09-01 2026-03-02']);
  expect((await school.admin.on('GET /people/:id/card', ana)).totals.unjustified).toBe(1);
});
