import type { Actor } from '#core/actor';
import { addDays, type Day, weekdayOf } from '#core/time';
import { createClass, endEnrolments, enrol, findClassByCode } from '#features/classes/server';
import { fixCourseTerms } from '#features/gradebook/server';
import { requireTerm } from '#features/grades/server';
import { inEachLanguage, notify } from '#features/notifications/server';
import { addSessions } from '#features/sessions/server';
import type { Term } from '#features/sites/domain';
import { todayAt } from '#features/sites/server';
import { type Context, transaction } from '#platform/server/context';
import { type Offering, type Selection, selectionProblem } from '../domain';
import { writeState } from './choose';
import { asOffice } from './edit-offerings';
import { readSelection } from './read-selection';

const NEWS = {
  en: { approved: 'Your course selection is approved', returned: 'Your course selection was returned' },
  es: {
    approved: 'Tu selección de asignaturas está aprobada',
    returned: 'Te han devuelto tu selección de asignaturas',
  },
};

/** The class of an earlier term may still have the plain code. */
async function freeCode(context: Context, office: Actor, { code, section }: Offering): Promise<string> {
  const plain = [code, section].filter(Boolean).join('-');

  for (let count = 1; ; count++) {
    const candidate = count === 1 ? plain : `${plain} (${count})`;
    if (!(await findClassByCode(context, office, candidate, 'manage'))) return candidate;
  }
}

function firstDayLeft(context: Context, office: Actor, { firstDay }: Term): Day {
  const today = todayAt(context, office);

  return today > firstDay ? today : firstDay;
}

/** With a session for each of its meetings in what is left of the term. */
async function startClass(context: Context, office: Actor, offering: Offering, term: Term): Promise<string> {
  const { name, section, courseId, teacherId, credits, isPassFail } = offering;
  const code = await freeCode(context, office, offering);
  const { id } = await createClass(context, office, {
    code,
    courseId,
    name: section ? `${name} (${section})` : name,
    teacherIds: teacherId ? [teacherId] : [],
  });
  const from = firstDayLeft(context, office, term);

  for (const { weekday, time, minutes, room } of offering.meetings) {
    const day = addDays(from, (7 + weekday - weekdayOf(from)) % 7);

    if (day <= term.lastDay)
      await addSessions(
        context,
        office,
        { id },
        { day, time, minutes, room, repeat: { weekdays: [weekday], until: term.lastDay } },
      );
  }

  await fixCourseTerms(context, id, { courseId, termId: term.id, credits, isPassFail });
  await context.db.updateTable('offerings').set({ classId: id }).where('id', '=', offering.id).execute();

  return id;
}

async function enrolAsChosen(
  context: Context,
  office: Actor,
  { offerings, person, term: { id: termId } }: Selection,
): Promise<void> {
  const term = await requireTerm(context, office, termId);

  for (const offering of offerings.filter(({ holdsSeat }) => holdsSeat)) {
    const classId = offering.classId ?? (await startClass(context, office, offering, term));
    const own = { offeringId: offering.id, personId: person.id };

    if (offering.isChosen) {
      // An earlier approval's are left alone: staff may have ended them since.
      const fresh = await context.db
        .updateTable('choices')
        .set({ state: 'enrolled' })
        .where((row) => row.and({ ...own, state: 'chosen' as const }))
        .returning('personId')
        .executeTakeFirst();

      if (fresh)
        await enrol(context, office, classId, { personIds: [person.id], since: firstDayLeft(context, office, term) });
    } else {
      await endEnrolments(context, office, classId, [person.id]);
      await context.db
        .deleteFrom('choices')
        .where((row) => row.and(own))
        .execute();
    }
  }
}

/** Returning one that was approved lets the student add and drop. They stay in their classes until the next approval. */
export function decideSelection(
  context: Context,
  actor: Actor,
  personId: string,
  { termId, state, comment }: { termId: string; state: 'approved' | 'returned'; comment: string },
): Promise<void> {
  return transaction(context, async (context) => {
    const selection = await readSelection(context, actor, personId, termId);
    if (!selection?.canDecide) throw selectionProblem('selection-not-found');
    if (selection.state !== 'submitted' && !(selection.state === 'approved' && state === 'returned'))
      throw selectionProblem('selection-unsent');
    if (state === 'returned' && !comment) throw selectionProblem('comment-needed');
    if (state === 'approved' && !selection.isCleared && !selection.isForRegistrar)
      throw selectionProblem('selection-uncleared');

    if (state === 'approved') await enrolAsChosen(context, asOffice(actor), selection);

    await writeState(context, selection, state, comment);
    await notify(context, 'studies', [personId], {
      wording: inEachLanguage((language) => ({ title: NEWS[language][state], body: selection.term.name })),
      link: `/selections/${personId}/${termId}`,
    });
  });
}
