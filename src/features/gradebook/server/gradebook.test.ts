import { expect, it } from 'vitest';
import { DEFAULT_SCALE } from '#features/grades/domain';
import { refusal } from '#test/server';
import { EXAM, startStudies } from '#test/studies';

async function startBook() {
  const school = await startStudies();
  const { bio, ana, term } = school;
  const { teacher, students } = bio;
  const exam = await teacher.on('POST /classes/:id/assessments', bio, EXAM);

  async function save(scores, version = 0, by = teacher) {
    const changes = scores.map((score, row) => ({ assessmentId: exam.id, personId: students[row].id, score, version }));

    return (await by.on('PUT /classes/:id/scores', bio, { changes })).results;
  }

  const give = (grade, replacesId = null) =>
    teacher.on('PUT /classes/:id/final-grades', bio, {
      termId: term.id,
      credits: 6,
      isPassFail: false,
      grades: [{ personId: ana.id, grade, replacesId }],
    });
  const publish = () => teacher.on('POST /assessments/:id/publish', exam);
  const seen = async () => (await ana.on('GET /people/:id/grades', ana)).classes[0].items[0];

  return { ...school, teacher, exam, save, give, publish, seen };
}

it('shows a student a score only as it was published, and keeps every change', async () => {
  const { teacher, exam, save, publish, seen } = await startBook();

  await save([18, 12, 10]);
  expect(await seen()).toMatchObject({ score: null, classAverage: null, weight: 60 });

  await publish();
  const [{ version }] = await save([19]);
  await save([19], version);
  expect(await seen()).toMatchObject({ score: 18, classAverage: 13.33 });

  const { lines } = await teacher.on('GET /assessments/:id/history', exam);
  const typed = lines.filter(({ student, isPublication }) => student === 'Ana Alba' && !isPublication);
  expect(typed).toMatchObject([19, 18].map((score) => ({ score, by: 'Teacher BIO' })));
});

it("gives no class average from which a classmate's score would follow", async () => {
  const { save, publish, seen } = await startBook();
  await save([18, 12]);
  await publish();

  expect(await seen()).toMatchObject({ score: 18, classAverage: null });
});

it('lets one of two editors win a cell, and tells the other what stands', async () => {
  const { admin, save } = await startBook();
  const verdicts = (await Promise.all([save([10]), save([11], 0, admin)])).flat();

  expect(verdicts.flatMap(({ refusal }) => refusal?.code ?? [])).toEqual(['score-changed']);
  expect(verdicts[0].score).toBe(verdicts[1].score);
});

it('refuses a score above the maximum without holding up the others', async () => {
  const { teacher, exam, save } = await startBook();

  expect(await save([21, 20])).toMatchObject([{ refusal: { code: 'score-too-high' } }, { score: 20, refusal: null }]);

  const lower = teacher.on('PUT /assessments/:id', exam, { ...EXAM, maximum: 10, version: 0 });
  expect(await refusal(lower)).toBe('maximum-below-score');
});

it('reads a file with decimal commas, and says which rows it left out', async () => {
  const { teacher, bio } = await startBook();
  const file = new Blob(['Name;Exam (20);Room\nAna Alba;17,5;A\nBruno Bello;lots;B\nNo Body;3;C\nCarla Cruz;;D\n']);

  expect((await teacher.on('POST /classes/:id/scores/preview', bio, file)).result).toMatchObject({
    changes: [{ student: 'Ana Alba', score: 17.5 }],
    ignoredColumns: ['Room'],
    skipped: [
      { row: 3, reason: { code: 'score-unreadable' } },
      { row: 4, reason: { code: 'person-unmatched' } },
    ],
  });
});

it('puts final grades on record once all is published, and never over a change that was not seen', async () => {
  const { ana, save, give, publish } = await startBook();
  await save([18]);
  expect(await refusal(give('A-'))).toBe('scores-unpublished');

  await publish();
  await give('A-');
  expect(await refusal(give('B'))).toBe('final-grade-changed');
  expect((await ana.on('GET /people/:id/record', ana)).cumulative.gpa).toBe(3.7);
});

it('counts attendance as an assessment, and can fail someone who falls short of it', async () => {
  const { admin, teacher, bio, clock, mark, save, publish } = await startBook();
  const attendance = await teacher.on('POST /classes/:id/assessments', bio, {
    ...EXAM,
    name: 'Attendance',
    type: 'attendance',
    weight: 40,
  });
  await teacher.on('PATCH /classes/:id', bio, { requiredPercent: 80 });
  await admin.call('PUT /grade-scale', { body: { ...DEFAULT_SCALE, shortAttendanceGrade: 'F' } });
  await mark(bio.session, bio.students[0], 'present');
  await mark(bio.session, bio.students[1], 'absent');
  clock.now = '2026-03-02T12:00:00.000Z';

  await save([15, 20]);
  await publish();
  await teacher.on('POST /assessments/:id/publish', attendance);

  expect((await teacher.on('GET /classes/:id/final-grades', bio)).students.slice(0, 2)).toMatchObject([
    { average: 85, proposed: 'B', isShortOfAttendance: false },
    { average: 60, proposed: 'F', isShortOfAttendance: true },
  ]);
});

it('does not propose again what the registrar took off a record', async () => {
  const { admin, teacher, bio, stored, save, give, publish } = await startBook();
  await save([18]);
  await publish();
  await give('A-');
  await admin.on('DELETE /results/:id', (await stored('results'))[0]);

  expect((await teacher.on('GET /classes/:id/final-grades', bio)).students[0]).toMatchObject({
    proposed: null,
    given: null,
  });
});
