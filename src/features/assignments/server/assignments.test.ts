import { expect, it } from 'vitest';
import { ASSIGNMENT, startCommunity, upload } from '#test/community';
import { refusal } from '#test/server';

async function startAssignment() {
  const world = await startCommunity();
  const { teacher, ana, bio } = world;
  const essay = await teacher.on('POST /classes/:id/assignments', bio, ASSIGNMENT);

  return {
    ...{ ...world, essay },
    handIn: (work) => ana.on('PUT /assignments/:id/work', essay, { text: '', ...work }),
    workOf: async (client) => (await client.on('GET /assignments/:id', essay)).submissions,
    mark: (marking) =>
      teacher.on('PUT /assignments/:id/marking', essay, {
        personId: ana.id,
        feedback: 'Good',
        score: 8.5,
        scoreVersion: 0,
        version: 1,
        ...marking,
      }),
  };
}

it('takes work, which its student and teacher see and nobody else, and marks a late replacement', async () => {
  const { ana, bruno, teacher, handIn, workOf, pass } = await startAssignment();
  const first = await upload(ana);
  expect(await refusal(handIn({}))).toBe('submission-empty');
  await handIn({ fileIds: [first] });

  expect(await workOf(bruno)).toMatchObject([{ student: { name: 'Bruno Bello' }, files: [] }]);
  expect([
    await refusal(bruno.on('GET /files/:id', { id: first })),
    await refusal(teacher.on('GET /files/:id', { id: first })),
  ]).toEqual(['file-not-found', undefined]);

  pass(28 * 60);
  await handIn({ fileIds: [first] });
  expect(await workOf(ana)).toMatchObject([{ isLate: false }]);
  await handIn({ fileIds: [await upload(ana, 'Better', 'second.txt')] });
  expect((await workOf(teacher))[0]).toMatchObject({ isLate: true, files: [{ name: 'second.txt' }] });
});

it('publishes that one score in the gradebook, and shows a student no draft', async () => {
  const { ana, bruno, teacher, bio, essay, handIn, workOf, mark } = await startAssignment();
  await teacher.on('PUT /classes/:id/scores', bio, {
    changes: [{ assessmentId: essay.id, personId: bruno.id, score: 3, version: 0 }],
  });
  await handIn({ text: 'Mine' });
  await mark();

  expect(await workOf(ana)).toMatchObject([{ score: 8.5, feedback: 'Good' }]);
  expect(await workOf(bruno)).toMatchObject([{ score: null }]);
  expect(await teacher.on('GET /classes/:id/gradebook', bio)).toMatchObject({
    assessments: [{ name: 'Essay', type: 'assignment', weight: 20, day: '2026-03-03' }],
    students: [{ cells: [{ published: 8.5 }] }, { cells: [{ score: 3, published: null }] }],
  });
});

it('refuses a marking of work or a score that has changed since it was read, and stores none of it', async () => {
  const { ana, teacher, bio, essay, handIn, workOf, mark } = await startAssignment();
  await handIn({ text: 'One' });
  await handIn({ text: 'Two' });
  expect([await refusal(mark()), await refusal(mark({ version: 2, score: 11 }))]).toEqual([
    'submission-changed',
    'score-too-high',
  ]);

  await teacher.on('PUT /classes/:id/scores', bio, {
    changes: [{ assessmentId: essay.id, personId: ana.id, score: 3, version: 0 }],
  });
  expect(await refusal(mark({ version: 2 }))).toBe('score-changed');
  expect(await workOf(ana)).toMatchObject([{ feedback: '', markedAt: null }]);
});

it('works where grades are switched off, and comes back whole from a removal', async () => {
  const { ana, teacher, essay, handIn, workOf, mark, switchOff } = await startAssignment();
  await switchOff('grades');
  await handIn({ text: 'Mine' });
  await mark();

  await teacher.on('PUT /assignments/:id/removed', essay, { removed: true });
  expect(await refusal(workOf(ana))).toBe('assignment-not-found');
  await teacher.on('PUT /assignments/:id/removed', essay, { removed: false });
  expect(await workOf(ana)).toMatchObject([{ text: 'Mine', score: 8.5 }]);
});
