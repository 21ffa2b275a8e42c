import type { Actor } from '#core/actor';
import { daysAfter } from '#core/time';
import { addAssignment, handIn, markWork } from '#features/assignments/server';
import { createGroup, openDirect, sendMessage, shareMaterial } from '#features/chat/server';
import { findClassByCode } from '#features/classes/server';
import { addPost, commentOnPost, commentPrivately } from '#features/classroom/server';
import { beginUpload, savePart } from '#features/files/server';
import { addMaterials, noteSearch, noteUse, reportableMaterials, saveReview } from '#features/library/server';
import { complain } from '#features/moderation/server';
import type { Person } from '#features/people/domain';
import { type Context, newId } from '#platform/server/context';
import { actorOf, daysAgo } from './acting';
import { holdQuizzes } from './quizzes';
import type { School } from './seed';

export interface Cast {
  classId: string;
  teacher: Actor;
  /** The first is the one whom a visitor signs in as. */
  students: [Actor, Actor, Actor, ...Actor[]];
}

const MATERIALS = [
  [
    'Enzymes in one page',
    'Science',
    'Biology',
    'notes',
    'An enzyme lowers the activation energy of a reaction.\n\nIts rate rises with temperature until the protein denatures.',
  ],
  [
    'Fotosíntesis: ejercicios',
    'Science',
    'Biology',
    'exercises',
    '1. ¿Dónde ocurre la fase luminosa?\n2. ¿Qué gas se libera?',
  ],
  [
    'Derivatives, last year’s exam',
    'Mathematics',
    'Calculus',
    'exam',
    '1. Differentiate x³ − 2x.\n2. Find the tangent to y = x² at x = 1.',
  ],
  ['All the answers for Friday', 'Science', 'Biology', 'other', '1 b, 2 a, 3 c'],
] as const;

async function textFile(context: Context, actor: Actor, name: string, text: string): Promise<string> {
  const bytes = Buffer.from(text);
  const { id } = await beginUpload(context, actor, { name: `${name}.txt`, size: bytes.length });
  await savePart(context, actor, id, 0, bytes);

  return id;
}

async function fillStream(context: Context, { classId, teacher, students: [first, second] }: Cast): Promise<void> {
  for (const [place, title] of ['Cell membranes', 'Enzymes', 'Photosynthesis'].entries()) {
    const fileIds = [await textFile(context, teacher, title, `${title}: an outline of the lecture.`)];
    await addPost(daysAgo(context, 21 - 7 * place), teacher, classId, {
      week: place + 1,
      title,
      text: 'Read the outline before the lab.',
      fileIds,
    });
  }

  const post = { week: null, title: '', fileIds: [] };
  await addPost(daysAgo(context, 2), second, classId, {
    ...post,
    text: 'I found a calculator in B-204. It is at the front desk.',
  });
  const { id } = await addPost(daysAgo(context, 1), teacher, classId, {
    ...post,
    text: 'Bring a leaf to the next lab: any kind, as long as it is green.',
  });

  await commentOnPost(context, first, id, 'Does spinach count?');
  await commentOnPost(context, teacher, id, 'Spinach is ideal.');
  await commentPrivately(context, second, classId, {
    studentId: second.id,
    text: 'Could I have one more day for the essay?',
  });
}

async function setWork(context: Context, { classId, teacher, students }: Cast): Promise<void> {
  const details = { maximum: 10, weight: 0, fileIds: [] };
  const { id } = await addAssignment(daysAgo(context, 10), teacher, classId, {
    ...details,
    name: 'Osmosis worksheet',
    text: 'Plot your results and explain the curve.',
    dueAt: daysAfter(context.now(), -3),
  });

  for (const [place, student] of students.entries()) {
    const fileIds = [await textFile(context, student, 'Osmosis', 'The potato lost mass in the strongest solution.')];
    await handIn(daysAgo(context, 4.5 - place), student, id, { text: '', fileIds });
  }
  await markWork(context, teacher, id, {
    personId: students[0].id,
    score: 8.5,
    scoreVersion: 0,
    version: 1,
    feedback: 'A clear graph. Label both axes next time.',
  });
  await addAssignment(context, teacher, classId, {
    ...details,
    name: 'Essay on inheritance',
    text: 'About 500 words on one of Mendel’s experiments.',
    dueAt: daysAfter(context.now(), 5),
  });
}

/** Returns the id of the first material. */
async function stockLibrary(context: Context, { teacher, students }: Cast): Promise<string> {
  const [first, second] = students;
  const ids: string[] = [];

  for (const [place, [title, field, subject, type, text]] of MATERIALS.entries()) {
    const author = place % 3 === 0 ? second : teacher;
    ids.push(
      ...(await addMaterials(context, author, [
        { title, field, subject, type, description: '', fileId: await textFile(context, author, title, text) },
      ])),
    );
    for (const student of students.slice(place)) await noteUse(context, student, ids[place] ?? '');
  }

  const [notes = '', , , answers = ''] = ids;
  await saveReview(context, first, notes, {
    stars: 5,
    text: 'Just what I needed before the quiz.',
    isRecommended: false,
  });
  await saveReview(context, teacher, notes, { stars: 4, text: 'Correct and brief.', isRecommended: true });
  for (const words of ['enzymes', 'enzymes', 'derivatives']) await noteSearch(context, first, words);
  await complain(
    context,
    first,
    { kind: 'material', subjectId: answers, reason: 'These look like the answers to a test.' },
    reportableMaterials,
  );

  return notes;
}

async function talk(
  context: Context,
  { teacher, students: [first, second, third] }: Cast,
  materialId: string,
): Promise<void> {
  const say = (actor: Actor, { id }: { id: string }, text: string): Promise<void> =>
    sendMessage(context, actor, id, { key: newId(), text, fileIds: [] });
  const group = await createGroup(context, teacher, {
    kind: 'study',
    name: 'Biology revision',
    personIds: [first.id, second.id, third.id],
  });

  await shareMaterial(context, second, group.id, { materialId, isShared: true });
  await say(first, group, 'Shall we go over enzymes on Thursday?');
  await say(second, group, 'Yes. My notes are under Materials.');
  await say(teacher, await openDirect(context, teacher, first.id), 'Well done on the worksheet.');
}

export async function runCommunity(
  context: Context,
  { operator, staff, students }: School,
  signIn: (person: Person) => Promise<unknown>,
): Promise<void> {
  const { id: classId = '' } = (await findClassByCode(context, operator, 'BIO-11A', 'manage')) ?? {};
  const active = students.slice(0, 3);
  const cast = {
    classId,
    teacher: actorOf(staff[1] as Person, operator),
    students: active.map((person) => actorOf(person, operator)),
  } as Cast;

  // Only people with an account can be written to.
  for (const person of active.slice(1)) await signIn(person);

  await fillStream(context, cast);
  await setWork(context, cast);
  await holdQuizzes(context, cast);
  await talk(context, cast, await stockLibrary(context, cast));
}
