import { startSchool } from './server';

export const EXAM = { name: 'Exam', type: 'exam', day: null, maximum: 20, weight: 60 };
export const PERIOD = { firstDay: '2026-03-01', lastDay: '2026-03-10', maxCredits: 12, needsClearance: false };
export const DOCUMENT = { name: 'Letter', fee: 0, generates: null, question: '', isOffered: true };
const FEE = { kind: 'charge', amount: 1000, day: '2026-03-01', description: 'Tuition', reference: '' };
export const OFFERING = {
  code: 'ALG',
  name: 'Algebra',
  section: '',
  credits: 6,
  isPassFail: false,
  seats: 30,
  teacherId: null,
  prerequisiteIds: [],
  meetings: [],
};

export const addTerm = ({ admin }, name = 'Spring', firstDay = '2026-04-06', lastDay = '2026-04-30') =>
  admin.call('POST /terms', { body: { name, firstDay, lastDay } });

export const recordFee = (by, person, details) =>
  by.call('POST /fee-lines', { body: { ...FEE, id: crypto.randomUUID(), personIds: [person.id], ...details } });

export const askFor = (student, type, details) =>
  student.call('POST /me/document-requests', {
    body: { typeId: type.id, copies: 1, note: '', details: '', language: 'en', ...details },
  });

/** A school with a class, a term, and its first student signed in. */
export async function startStudies() {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const staff = async (name, role) => school.signIn(await school.addPerson(name, [role]));

  return { ...school, bio, staff, term: await addTerm(school), ana: await school.signIn(bio.students[0]) };
}

/** Gives a signed-in student of this class a row in every table of the office. */
export async function study(school, ofClass, student) {
  const { admin } = school;
  const [term, personIds] = [await addTerm(school, 'Autumn', '2026-09-07', '2026-09-11'), [student.id]];

  await admin.on('PUT /people/:id/project-eligibility', student, { isEligible: true });
  await admin.on('POST /people/:id/results', student, {
    termId: term.id,
    code: '',
    name: 'Art',
    credits: 3,
    grade: 'A',
  });

  const exam = await admin.on('POST /classes/:id/assessments', ofClass, EXAM);
  await admin.on('PUT /classes/:id/scores', ofClass, {
    changes: [{ assessmentId: exam.id, personId: student.id, score: 12, version: 0 }],
  });
  await admin.on('POST /assessments/:id/publish', exam);
  await recordFee(admin, student, { approved: true, description: `Trip of ${student.name}` });

  await admin.on('PUT /terms/:id/selection-period', term, PERIOD);
  await admin.on('PUT /terms/:id/clearances', term, { personIds, isCleared: true });
  const offering = await admin.on('POST /terms/:id/offerings', term, OFFERING);
  await student.on('PUT /people/:id/choices', student, { offeringId: offering.id, isChosen: true });
  await student.on('POST /people/:id/selection', student, { termId: term.id });
  await admin.on('PUT /people/:id/selection', student, { termId: term.id, state: 'returned', comment: student.name });
  // As if they had once taught it.
  await school.context.db.updateTable('offerings').set({ teacherId: student.id }).execute();

  const type = await admin.call('POST /document-types', { body: { ...DOCUMENT, generates: 'enrolment' } });
  const request = await askFor(student, type, { note: student.name, details: student.name });
  await admin.on('POST /document-requests/:id/steps', request, { state: 'ready', comment: `For ${student.name}` });
}
