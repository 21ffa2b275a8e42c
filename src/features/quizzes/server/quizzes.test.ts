import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { addMaterial, CONTEST, QUESTIONS, QUIZ, RIGHT_ANSWERS, sit, startCommunity } from '#test/community';
import { refusal } from '#test/server';
import { settleClosed } from './scores';

async function startQuiz(details = {}) {
  const world = await startCommunity();
  const { teacher, bio } = world;
  const draft = { ...(details.kind === 'contest' ? CONTEST : QUIZ), ...details };
  const quiz = await (draft.kind === 'contest'
    ? teacher.call('POST /contests', { body: draft })
    : teacher.on('POST /classes/:id/quizzes', bio, draft));

  return {
    ...{ ...world, quiz },
    begin: (student) => student.on('POST /quizzes/:id/attempts', quiz),
    edit: async (changes) =>
      teacher.on('PUT /quizzes/:id', quiz, {
        ...draft,
        ...changes,
        version: (await teacher.on('GET /quizzes/:id', quiz)).version,
      }),
  };
}

const read = (client, attempt) => client.on('GET /attempts/:id', attempt);
const answer = (client, attempt, ...answers) => client.on('PUT /attempts/:id', attempt, { answers });
const pointsOf = async (client) => (await client.call('GET /me/standing')).points;

describe('an attempt', () => {
  it('is marked by what was shown, however it is shuffled', async () => {
    const { ana, begin } = await startQuiz({ shuffles: true, attempts: 6 });
    const orders = new Set();

    for (let turn = 0; turn < 6; turn++) {
      const attempt = await begin(ana);
      const { questions } = await read(ana, attempt);
      const answers = questions.map(({ place, options }) => ({
        ...RIGHT_ANSWERS[place],
        chosen: options.flatMap((text, position) =>
          QUESTIONS[place].options.find((one) => one.text === text).isCorrect ? position : [],
        ),
      }));
      await ana.on('PUT /attempts/:id', attempt, { answers, finish: true });

      expect(await read(ana, attempt)).toMatchObject({
        score: 10,
        questions: answers.map(({ place, chosen }) => ({ place, chosen })),
      });
      orders.add(String(questions.map(({ place }) => place)));
    }

    expect(orders.size).toBeGreaterThan(1);
    expect(await refusal(begin(ana))).toBe('quiz-no-attempts');
  });

  it('gives away no answer and no exam score until the window closes, not even in an export', async () => {
    const { ana, bio, quiz, pass } = await startQuiz({ kind: 'exam', shuffles: true });
    const attempt = await sit(ana, quiz, [{ place: 3, typed: '3', revision: 1 }]);
    const exported = unzipSync(new Uint8Array(await (await ana.on('GET /people/:id/data', ana)).arrayBuffer()));
    const seen = [
      await read(ana, attempt),
      await ana.on('GET /quizzes/:id', quiz),
      await ana.on('GET /classes/:id/quizzes', bio),
    ];

    expect(JSON.stringify(seen) + Object.values(exported).map((bytes) => strFromU8(bytes))).not.toMatch(
      /chlorophyll|3\.25|isCorrect|"seed"|"score": ?\d/,
    );
    pass(4 * 60);
    expect(JSON.stringify(await read(ana, attempt))).toMatch(/"score":3.*chlorophyll/);
  });

  it('keeps the server’s time, with a few seconds for an answer on its way', async () => {
    const { ana, begin, pass } = await startQuiz();
    const attempt = await begin(ana);
    pass(19);
    expect(await begin(ana)).toEqual(attempt);

    pass(1.1);
    await answer(ana, attempt, RIGHT_ANSWERS[0]);
    expect(await read(ana, attempt)).toMatchObject({ isRunning: false, score: null });
    pass(0.1);
    expect([
      await refusal(answer(ana, attempt, RIGHT_ANSWERS[0])),
      await refusal(answer(ana, attempt, RIGHT_ANSWERS[1])),
    ]).toEqual([undefined, 'attempt-ended']);
    expect((await read(ana, attempt)).score).toBe(2);
  });

  it('keeps the later answer when an earlier one arrives after it', async () => {
    const { ana, begin } = await startQuiz();
    const attempt = await begin(ana);
    await answer(ana, attempt, { place: 4, typed: 'new', revision: 9 }, { place: 4, typed: 'old', revision: 8 });

    expect((await read(ana, attempt)).questions[4].typed).toBe('new');
    expect(await refusal(answer(ana, attempt, { place: 0, chosen: [4], revision: 1 }))).toBe('question-not-found');
  });

  it('needs an open window, and follows a change of the time limit', async () => {
    const { ana, bruno, begin, edit, pass } = await startQuiz({ opensAt: '2026-03-02T08:10:00Z' });
    expect(await refusal(begin(ana))).toBe('quiz-not-open');
    pass(5);
    const attempt = await begin(ana);
    await edit({ minutes: 30 });
    expect((await read(ana, attempt)).endsAt).toBe('2026-03-02T08:40:00.000Z');

    pass(225);
    expect((await read(bruno, await begin(bruno))).endsAt).toBe('2026-03-02T12:00:00.000Z');
    pass(5);
    expect(await refusal(edit({ closesAt: '2026-03-03T12:00:00Z' }))).toBe('quiz-revealed');
  });
});

describe('a teacher', () => {
  it('is told what a question lacks, and shows a draft to nobody', async () => {
    const { ana, bio, quiz, edit } = await startQuiz({ isPublished: false });
    const withQuestion = (changes) => refusal(edit({ questions: [{ ...QUESTIONS[0], ...changes }] }));

    expect([
      await withQuestion({ options: [] }),
      await withQuestion({ type: 'number' }),
      await withQuestion({ options: QUESTIONS[1].options }),
    ]).toEqual(['question-needs-options', 'question-needs-key', 'question-needs-one-key']);
    expect([
      await refusal(ana.on('GET /quizzes/:id', quiz)),
      (await ana.on('GET /classes/:id/quizzes', bio)).items,
    ]).toEqual(['quiz-not-found', []]);
  });

  it('overrides an answer, corrects the key, reads statistics and fills the gradebook', async () => {
    const { ana, bruno, teacher, bio, quiz, edit } = await startQuiz();
    await sit(ana, quiz);
    const attempt = await sit(bruno, quiz, [
      { place: 3, typed: '9', revision: 1 },
      { place: 4, typed: 'clorophyl', revision: 1 },
    ]);

    expect(await refusal(teacher.on('PUT /attempts/:id/marks', attempt, { place: 4, marks: 3 }))).toBe(
      'marks-above-question',
    );
    await teacher.on('PUT /attempts/:id/marks', attempt, { place: 4, marks: 1.5 });
    expect(await refusal(edit({ questions: QUESTIONS.slice(1) }))).toBe('quiz-begun');
    await edit({ questions: QUESTIONS.with(3, { ...QUESTIONS[3], number: 9 }) });

    const { questions } = await teacher.on('GET /quizzes/:id/statistics', quiz);
    expect(questions[0]).toMatchObject({
      answered: 1,
      fullyRight: 1,
      average: 1,
      answers: [{ count: 1 }, { count: 0 }, {}, {}],
    });
    expect(questions[4]).toMatchObject({
      average: 1.75,
      answers: [{ text: 'chlorophyll', isCorrect: true }, { isCorrect: false }],
    });

    for (const weight of [5, 5]) await teacher.on('POST /quizzes/:id/gradebook', quiz, { weight });
    expect((await teacher.on('GET /classes/:id/gradebook', bio)).students).toMatchObject([
      { cells: [{ score: 7, published: null }] },
      { cells: [{ score: 4.5 }] },
    ]);
  });
});

describe('a contest', () => {
  it('ranks on closing, and gives its points once, which unlock uploading', async () => {
    const { ana, bruno, otto, teacher, quiz, pass, context } = await startQuiz({ kind: 'contest', attempts: 2 });
    const ranking = async () =>
      (await ana.on('GET /quizzes/:id/ranking', quiz)).items.map(({ rank, score }) => [rank, score]);
    for (const student of [ana, ana, otto]) await sit(student, quiz);
    const attempt = await sit(bruno, quiz, RIGHT_ANSWERS.slice(0, 2));

    await settleClosed(context);
    expect([await ranking(), await pointsOf(ana), await refusal(addMaterial(ana))]).toEqual([[], 0, 'level-too-low']);

    pass(4 * 60);
    await settleClosed(context);
    await teacher.on('PUT /attempts/:id/marks', attempt, { place: 2, marks: 0.5 });
    expect(await ranking()).toEqual([
      [1, 10],
      [1, 10],
      [3, 4.5],
    ]);
    expect([await pointsOf(ana), await pointsOf(bruno), await refusal(addMaterial(ana))]).toEqual([100, 45, undefined]);
    expect((await ana.call('GET /me/awards')).items).toMatchObject([{ title: 'Cells', points: 100 }]);

    await teacher.on('PUT /quizzes/:id/removed', quiz, { removed: true });
    expect(await pointsOf(ana)).toBe(0);
  });

  it('holds to its entry requirements', async () => {
    const { ana, otto, bio, begin, edit } = await startQuiz({ kind: 'contest', minimumPoints: 1 });
    expect(await refusal(begin(ana))).toBe('quiz-needs-points');

    await edit({ minimumPoints: 0, requiredClassId: bio.id });
    expect([await refusal(begin(otto)), await refusal(begin(ana))]).toEqual(['quiz-needs-class', undefined]);
  });

  it('by a student needs its level, is worth little, and is not for its author', async () => {
    const { admin, ana, pass } = await startCommunity();
    const create = (points) => ana.call('POST /contests', { body: { ...CONTEST, points } });
    const setLevels = (...levels) =>
      admin.call('PUT /levels', { body: { levels: levels.map((level) => ({ name: '', unlocks: [], ...level })) } });
    expect(await refusal(create(5))).toBe('level-too-low');
    expect(await refusal(setLevels({ points: 0 }, { points: 0 }))).toBe('invalid-input');
    await setLevels({ points: 0 });
    expect(await refusal(create(5))).toBe('level-never');

    await setLevels({ points: 0, unlocks: ['contests'] });
    expect([
      await refusal(create(21)),
      await refusal(sit(ana, await create(20))),
      await refusal(create(1)),
      await refusal(create(1)),
    ]).toEqual(['contest-points-limit', 'quiz-own', undefined, 'too-many-contests']);

    pass(4 * 60);
    const [closed] = (await ana.call('GET /contests')).items;
    expect(await refusal(ana.on('PUT /quizzes/:id/removed', closed, { removed: true }))).toBe('contest-final');
  });
});
