import { daysAfter } from '#core/time';
import type { Question, QuizDraft } from '#features/quizzes/domain';
import { addQuiz, beginAttempt, saveAnswers, settleClosed } from '#features/quizzes/server';
import type { Context } from '#platform/server/context';
import { daysAgo } from './acting';
import type { Cast } from './community';

/** A star marks what is correct. */
function question(type: Question['type'], text: string, options: string[], number: number | null = null): Question {
  return {
    type,
    text,
    marks: 1,
    number,
    tolerance: 0,
    options: options.map((one) => ({ text: one.replace('*', ''), isCorrect: one.startsWith('*') })),
  };
}

const QUESTIONS = [
  question('single', 'Where does photosynthesis take place?', [
    'In mitochondria',
    '*In chloroplasts',
    'In the nucleus',
  ]),
  question('multiple', 'Which of these are proteins?', ['*Amylase', 'Starch', '*Haemoglobin']),
  question('true-false', 'An enzyme is used up by its reaction.', ['True', '*False']),
  question('number', 'How many chromosomes does a human body cell have?', [], 46),
  question('short', 'Which gas do plants give off in light?', ['*oxygen', '*O2']),
];

const RIGHT = [{ chosen: [1] }, { chosen: [0, 2] }, { chosen: [1] }, { typed: '46' }, { typed: 'Oxygen' }];
const WRONG = [{ chosen: [0] }, { chosen: [0] }, { chosen: [0] }, { typed: '23' }, { typed: 'carbon dioxide' }];

/** Each student in turn gets these wrong. */
const SLIPS = [[1, 3], [], [0, 3, 4]];

export async function holdQuizzes(context: Context, { classId, teacher, students }: Cast): Promise<void> {
  const draft = (from: number, until: number, details: Partial<QuizDraft>): QuizDraft => ({
    ...{
      kind: 'quiz',
      title: '',
      text: '',
      minutes: 10,
      attempts: 1,
      shuffles: false,
      isPublished: true,
      questions: QUESTIONS,
    },
    ...{
      points: 0,
      field: '',
      minimumPoints: 0,
      requiredClassId: null,
      opensAt: daysAfter(context.now(), from),
      closesAt: daysAfter(context.now(), until),
    },
    ...details,
  });

  const past = [
    await addQuiz(
      daysAgo(context, 9),
      teacher,
      classId,
      draft(-9, -7, { kind: 'exam', title: 'Unit exam: cells', points: 20 }),
    ),
    await addQuiz(
      daysAgo(context, 9),
      teacher,
      null,
      draft(-9, -6, { kind: 'contest', title: 'Autumn science cup', field: 'Science', points: 40 }),
    ),
  ];
  for (const { id: quizId } of past) {
    for (const [turn, student] of students.entries()) {
      const { id } = await beginAttempt(daysAgo(context, 8), student, quizId);
      const answers = RIGHT.map((right, place) => ({
        place,
        revision: 1,
        chosen: [],
        typed: '',
        ...((SLIPS[turn] as number[]).includes(place) ? WRONG[place] : right),
      }));

      await saveAnswers(daysAgo(context, 7.997 - turn / 1500), student, id, { answers, finish: true });
    }
  }
  await settleClosed(context);

  await addQuiz(context, teacher, classId, draft(-1, 6, { title: 'Revision quiz', attempts: 3, shuffles: true }));
  await addQuiz(
    context,
    teacher,
    null,
    draft(-1, 6, { kind: 'contest', title: 'Life sciences challenge', field: 'Science', points: 50, shuffles: true }),
  );
}
