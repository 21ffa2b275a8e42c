import { expect, it } from 'vitest';
import { commandLineActor } from '#features/sites/server';
import { inboxOf } from '#test/school';
import { refusal } from '#test/server';
import { OFFERING, PERIOD, startStudies } from '#test/studies';
import { followPeriods } from '.';

async function startSelection(period) {
  const school = await startStudies();
  const { admin, ana, term } = school;
  await admin.on('PUT /terms/:id/selection-period', term, { ...PERIOD, ...period });

  return {
    ...school,
    offer: (details) => admin.on('POST /terms/:id/offerings', term, { ...OFFERING, ...details }),
    choose: ({ id }, { by = ana, isChosen = true } = {}) =>
      refusal(by.on('PUT /people/:id/choices', by, { offeringId: id, isChosen })),
    async followOn(day) {
      school.clock.now = `${day}T08:00:00.000Z`;
      await followPeriods(school.context, await commandLineActor(school.context));
    },
    submit: () => ana.on('POST /people/:id/selection', ana, { termId: term.id }),
    decide: (state, comment = '', by = admin) =>
      refusal(by.on('PUT /people/:id/selection', ana, { termId: term.id, state, comment })),
  };
}

it('gives the last seat to one of those who ask at once', async () => {
  const { bio, ana, signIn, offer, choose, stored } = await startSelection();
  const students = [ana, await signIn(bio.students[1]), await signIn(bio.students[2])];
  const course = await offer({ seats: 1 });
  const refusals = await Promise.all(students.map((by) => choose(course, { by })));

  expect(refusals.filter(Boolean)).toEqual(['seats-gone', 'seats-gone']);
  expect(await stored('choices')).toHaveLength(1);
});

it('waits for clearance, and ends with the period', async () => {
  const { admin, ana, term, offer, choose } = await startSelection({ needsClearance: true });
  const course = await offer();
  expect(await choose(course)).toBe('selection-uncleared');

  await admin.on('PUT /terms/:id/clearances', term, { personIds: [ana.id], isCleared: true });
  expect(await choose(course)).toBeUndefined();

  await admin.on('PUT /terms/:id/selection-period', term, { ...PERIOD, lastDay: '2026-03-01' });
  expect(await choose(course, { isChosen: false })).toBe('selection-closed');
});

it('holds to prerequisites, one section of a course, and the credit limit', async () => {
  const { admin, ana, term, offer, choose, stored } = await startSelection();
  const [first, second] = [await offer({ section: 'A' }), await offer({ section: 'B' })];
  const advanced = await offer({ code: 'ALG2', prerequisiteIds: [(await stored('courses'))[0].id] });
  const earn = (grade) =>
    admin.on('POST /people/:id/results', ana, { termId: term.id, code: 'ALG', name: 'Algebra', credits: 6, grade });

  await earn('F');
  expect(await choose(advanced)).toBe('prerequisite-unmet');

  await earn('C');
  expect([await choose(first), await choose(second), await choose(advanced)]).toEqual([
    undefined,
    'section-twice',
    undefined,
  ]);
  expect(await choose(await offer({ code: 'ART', credits: 0.5 }))).toBe('credits-over');
});

it("makes the class, its sessions and the enrolment on the advisor's approval", async () => {
  const { admin, ana, bio, staff, report, offer, choose, submit, decide } = await startSelection();
  const advisor = await staff('Agnes Advisor', 'advisor');
  await admin.call('PUT /advisees', { body: { personIds: [ana.id], advisorId: advisor.id } });
  const meetings = [{ weekday: 3, time: '10:00', minutes: 50, room: 'A1' }];
  const course = await offer({ teacherId: bio.teacher.id, meetings });

  await choose(course);
  expect(await decide('approved', '', advisor)).toBe('selection-unsent');

  await submit();
  expect(await choose(course, { isChosen: false })).toBe('selection-locked');
  expect((await advisor.call('GET /selection-queue')).waiting).toMatchObject([{ name: 'Ana Alba' }]);
  expect(await decide('returned', '', advisor)).toBe('comment-needed');
  expect(await decide('approved', '', advisor)).toBeUndefined();

  const { people, sessions } = await report('ALG');
  expect(people).toMatchObject([{ name: 'Ana Alba' }]);
  expect(sessions.map(({ startsAt }) => startsAt.slice(5, 13))).toEqual([
    '04-08T08',
    '04-15T08',
    '04-22T08',
    '04-29T08',
  ]);
});

it('frees the seat of a dropped course only once that is approved', async () => {
  const { bio, signIn, offer, choose, submit, decide } = await startSelection();
  const [course, by] = [await offer({ seats: 1 }), await signIn(bio.students[1])];
  await choose(course);
  await submit();
  await decide('approved');
  await decide('returned', 'As you asked');

  await choose(course, { isChosen: false });
  expect(await choose(course, { by })).toBe('seats-gone');

  await submit();
  await decide('approved');
  expect(await choose(course, { by })).toBeUndefined();
});

it('can keep teachers from creating classes', async () => {
  const { admin, bio } = await startStudies();
  await admin.call('PUT /class-rules', { body: { teachersCreate: false } });

  expect(await refusal(bio.teacher.call('POST /classes', { body: { code: 'NEW' } }))).toBe('class-creation-forbidden');
  expect(await refusal(admin.call('POST /classes', { body: { code: 'NEW' } }))).toBeUndefined();
});

it('leaves no trace of a course that was dropped before the term began', async () => {
  const { report, offer, choose, submit, decide } = await startSelection();
  const course = await offer();

  for (const isChosen of [true, false]) {
    await choose(course, { isChosen });
    await submit();
    await decide('approved');
    await decide('returned', 'Look again');
  }

  expect((await report('ALG')).people).toEqual([]);
});

it('holds an approval back once clearance is withdrawn', async () => {
  const { admin, ana, term, staff, offer, choose, submit, decide } = await startSelection();
  const advisor = await staff('Agnes Advisor', 'advisor');
  await admin.call('PUT /advisees', { body: { personIds: [ana.id], advisorId: advisor.id } });
  await choose(await offer());
  await submit();
  await admin.on('PUT /terms/:id/selection-period', term, { ...PERIOD, needsClearance: true });

  expect(await decide('approved', '', advisor)).toBe('selection-uncleared');
});

it("keeps a catalogue course's grades to its own class and teacher", async () => {
  const { admin, ana, bio, term, stored, offer, choose, submit, decide } = await startSelection();
  const course = await offer({ teacherId: bio.teacher.id });
  await choose(course);
  await submit();
  await decide('approved');

  const [{ classId, courseId }] = await stored('offerings');
  const grades = [{ personId: ana.id, grade: 'A', replacesId: null }];
  const grade = (id) =>
    refusal(
      bio.teacher.on(
        'PUT /classes/:id/final-grades',
        { id },
        { termId: term.id, credits: 99, isPassFail: false, grades },
      ),
    );

  await bio.teacher.on('PATCH /classes/:id', bio, { courseId });
  expect([await grade(bio.id), await grade(classId)]).toEqual(['course-in-catalogue', undefined]);
  expect(await stored('results')).toMatchObject([{ code: 'ALG', credits: 6 }]);

  await admin.on('PUT /offerings/:id', course, OFFERING);
  expect(await grade(classId)).toBe('class-not-found');
});

it('tells students once that selection is open, when it has begun and there is a course', async () => {
  const { ana, offer, followOn } = await startSelection({ firstDay: '2026-03-03' });
  const told = async () => (await inboxOf(ana, /selection is open/)).length;

  await followOn('2026-03-03');
  await offer();
  await followOn('2026-03-02');
  expect(await told()).toBe(0);

  await followOn('2026-03-03');
  await followOn('2026-03-04');
  expect(await told()).toBe(1);
});

it('frees the seats of unsent selections when the period ends, and leaves what the registrar chooses later', async () => {
  const { admin, ana, bio, signIn, offer, choose, submit, followOn, stored } = await startSelection();
  const [bruno, course] = [await signIn(bio.students[1]), await offer()];
  const seated = async () => (await stored('choices')).map(({ personId }) => personId).sort();
  for (const by of [ana, bruno]) await choose(course, { by });
  await submit();

  await followOn(PERIOD.lastDay);
  expect(await seated()).toHaveLength(2);

  await followOn('2026-03-11');
  expect(await seated()).toEqual([ana.id]);
  expect([await inboxOf(ana, /not sent/), await inboxOf(bruno, /not sent/)]).toMatchObject([[], [{}]]);

  await admin.on('PUT /people/:id/choices', bruno, { offeringId: course.id, isChosen: true });
  await followOn('2026-03-12');
  expect(await seated()).toHaveLength(2);
});
