import { MEGABYTE } from '#features/files/domain';
import { startSchool } from './server';

const options = (...texts) => texts.map((text) => ({ text: text.replace('*', ''), isCorrect: text.startsWith('*') }));

export const QUESTIONS = [
  { type: 'single', text: 'Powerhouse?', marks: 2, options: options('*Mitochondrion', 'Nucleus', 'Vacuole', 'Wall') },
  { type: 'multiple', text: 'Proteins?', marks: 2, options: options('*Amylase', '*Keratin', 'Starch', 'Fat') },
  { type: 'true-false', text: 'Cells divide.', marks: 1, options: options('*True', 'False') },
  { type: 'number', text: 'Pi?', marks: 3, number: 3.25, tolerance: 0.5 },
  { type: 'short', text: 'Green pigment?', marks: 2, options: options('*chlorophyll') },
];

/** For a quiz that doesn't shuffle. */
export const RIGHT_ANSWERS = [
  { chosen: [0] },
  { chosen: [0, 1] },
  { chosen: [0] },
  { typed: '3,3' },
  { typed: 'Chlorophyll' },
].map((answer, place) => ({ ...answer, place, revision: 1 }));

export const QUIZ = {
  ...{ kind: 'quiz', title: 'Cells', opensAt: '2026-03-02T08:00:00Z', closesAt: '2026-03-02T12:00:00Z', minutes: 20 },
  ...{ attempts: 1, shuffles: false, isPublished: true, questions: QUESTIONS },
};
export const CONTEST = { ...QUIZ, kind: 'contest', field: 'Science', points: 100 };
export const ASSIGNMENT = { name: 'Essay', text: 'Write.', dueAt: '2026-03-03T12:00:00Z', maximum: 10, weight: 20 };
export const MATERIAL = { title: 'Notes', description: '', field: 'Science', subject: 'Biology', type: 'notes' };

/** Returns its id. */
export async function upload(client, content = 'Some words', name = 'notes.txt') {
  const blob = new Blob([content]);
  const file = await client.call('POST /files', { body: { name, size: blob.size } });
  for (let part = 0; part * MEGABYTE < blob.size; part++)
    await client.on('PUT /files/:id', file, blob.slice(part * MEGABYTE, (part + 1) * MEGABYTE), { part });

  return file.id;
}

export async function addMaterial(client, details = {}, ...file) {
  const fileId = await upload(client, ...file);
  const { ids } = await client.call('POST /materials', { body: { materials: [{ ...MATERIAL, ...details, fileId }] } });

  return { id: ids[0], file: { id: fileId } };
}

export async function sit(student, quiz, answers = RIGHT_ANSWERS) {
  const attempt = await student.on('POST /quizzes/:id/attempts', quiz);
  await student.on('PUT /attempts/:id', attempt, { answers, finish: true });

  return attempt;
}

export const say = (client, conversation, text, more) =>
  client.on('POST /conversations/:id/messages', conversation, { key: crypto.randomUUID(), text, ...more });
export const direct = (client, person) => client.call('POST /direct-conversations', { body: { personId: person.id } });
export const report = (client, kind, { id }) =>
  client.call('POST /complaints', { body: { kind, subjectId: id, reason: 'Not on' } });

/** Ana and Bruno in BIO, and Otto in CHE, all signed in. */
export async function startCommunity() {
  const school = await startSchool();
  const [bio, che] = [
    await school.addClass('BIO', ['Ana Alba', 'Bruno Bello']),
    await school.addClass('CHE', ['Otto Other']),
  ];
  const [ana, bruno, otto] = await Promise.all([...bio.students, ...che.students].map(school.signIn));

  return {
    ...{ ...school, bio, che, ana, bruno, otto, teacher: bio.teacher },
    pass(minutes) {
      school.clock.now = new Date(Date.parse(school.clock.now) + minutes * 60_000).toISOString();
    },
    switchOff: (...areasOff) => school.admin.call('PUT /site/settings', { body: { language: 'en', areasOff } }),
  };
}

/** Gives Zelda a row in each of the community's personal tables. */
export async function mingle({ admin, context }, ofClass, zelda) {
  const { teacher } = ofClass;
  const everything = { name: '', points: 0, unlocks: ['materials', 'studyGroups', 'contests'] };
  await admin.call('PUT /levels', { body: { levels: [everything] } });

  const post = await zelda.on('POST /classes/:id/posts', ofClass, {
    text: 'By Zelda',
    fileIds: [await upload(zelda, 'For the class', 'zelda.txt')],
  });
  await teacher.on('POST /posts/:id/comments', post, { text: 'Thanks, Zelda' });
  await zelda.on('POST /posts/:id/comments', post, { text: 'Zelda again' });
  await teacher.on('POST /classes/:id/private-comments', ofClass, { studentId: zelda.id, text: 'Dear Zelda' });
  await zelda.on('PUT /assignments/:id/work', await teacher.on('POST /classes/:id/assignments', ofClass, ASSIGNMENT), {
    text: 'Zelda wrote',
  });
  const quiz = await teacher.on('POST /classes/:id/quizzes', ofClass, QUIZ);
  await sit(zelda, quiz, [{ place: 4, typed: 'Zelda', revision: 1 }]);
  await teacher.on('POST /quizzes/:id/close', quiz);
  await zelda.call('POST /contests', { body: { ...CONTEST, title: 'Zelda’s cup', points: 5, isPublished: false } });
  await context.db
    .insertInto('awards')
    .values({ personId: zelda.id, sourceId: 'cup', title: 'Cup', points: 5, earnedAt: context.now() })
    .execute();

  const [own, other] = [await addMaterial(zelda, { title: 'Zelda’s notes' }, 'Quixano'), await addMaterial(teacher)];
  await zelda.on('POST /materials/:id/uses', other);
  await zelda.on('PUT /materials/:id/review', other, { review: { stars: 4, text: 'Zelda likes it' } });
  await report(zelda, 'material', other);
  await report(teacher, 'material', own);

  const group = await zelda.call('POST /conversations', {
    body: { kind: 'study', name: 'Revision', personIds: [teacher.id] },
  });
  await say(zelda, group, 'Zelda here');
  await zelda.call('PUT /me/blocks', { body: { personId: teacher.id, isBlocked: true } });
}
