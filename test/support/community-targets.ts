import { DEFAULT_CHAT_RULES } from '#features/chat/domain';
import { DEFAULT_FILE_LIMITS } from '#features/files/domain';
import { DEFAULT_LEVELS } from '#features/levels/domain';
import { ASSIGNMENT, addMaterial, CONTEST, MATERIAL, QUIZ } from './community';

/** Aims the community's routes at what `mingle` made, and returns the bodies that they need. */
export async function addCommunityTargets({ admin, stored }, targets) {
  const zelda = targets.people;
  const hers = async (table) => (await stored(table)).find(({ personId }) => personId === zelda.id);
  const [post, quizzes] = [await hers('posts'), await stored('quizzes')];
  const material = await addMaterial(admin);
  const contest = await admin.call('POST /contests', { body: CONTEST });

  Object.assign(targets, {
    files: (await stored('uploads')).find(({ holderId }) => holderId === post.id),
    complaints: await hers('complaints'),
    posts: post,
    comments: await hers('comments'),
    assignments: (await stored('assignments'))[0],
    quizzes: quizzes.find(({ classId }) => classId),
    'GET /quizzes/:id/ranking': contest,
    attempts: await hers('quizAttempts'),
    materials: material,
    conversations: (await stored('conversations'))[0],
    messages: await hers('messages'),
  });
  // Anyone at the school may read the name of a material's author or reviewer.
  await admin.call('POST /material-removals', {
    body: { ids: (await stored('materials')).map(({ id }) => id).filter((id) => id !== material.id), removed: true },
  });

  return [
    [/POST \/files/, { name: 'a.txt', size: 1 }],
    [/file-limits/, DEFAULT_FILE_LIMITS],
    [/complaints/, { kind: 'post', subjectId: 'none', outcome: 'kept' }],
    [/PUT \/levels/, { levels: DEFAULT_LEVELS }],
    [/\/(posts|comments|assignments|quizzes)\/:id\/removed|material-removals/, { removed: false, ids: ['none'] }],
    [/private-comments/, { studentId: zelda.id }],
    [/marking/, { personId: zelda.id, feedback: '', score: 1, scoreVersion: 0, version: 1 }],
    [/assignments/, { ...ASSIGNMENT, name: 'Another', version: 0 }],
    [/contests/, { ...CONTEST, points: 1 }],
    [/quizzes/, { ...QUIZ, points: 0, version: 0, weight: 1 }],
    [/attempts/, { answers: [], place: 0, marks: 1 }],
    [/\/review$/, { review: null }],
    [/ \/materials$/, { materials: [{ ...MATERIAL, id: 'none', fileId: 'none' }] }],
    [/library-searches/, { search: 'cells' }],
    [
      /conversations|blocks/,
      {
        kind: 'group',
        personIds: [],
        personId: 'none',
        key: crypto.randomUUID(),
        number: 1,
        materialId: material.id,
        isShared: true,
        isBlocked: false,
      },
    ],
    [/chat-rules/, DEFAULT_CHAT_RULES],
  ];
}
