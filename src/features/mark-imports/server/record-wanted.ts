import { groupBy } from '#core/collections';
import type { Instant } from '#core/time';
import { membersOf } from '#features/classes/server';
import type { Standing, Statement } from '#features/marks/domain';
import { decideRoll, isDefault } from '#features/marks/domain';
import { entriesAbout, recordEntries } from '#features/marks/server';
import { newId } from '#platform/server/context';
import { IMPORT_LIMITS, markImportProblem } from '../domain';
import type { Importing, WantedMark } from './importing';
import { skip } from './importing';

/** A mark from before someone's first day in the class would count nowhere, and the file shows that they were there. */
async function enrolEarlier({ context, classId }: Importing, marks: readonly WantedMark[]): Promise<void> {
  const marksOf = groupBy(marks, ({ person }) => person.id);

  for (const { id, enrolments } of await membersOf(context, classId, [...marksOf.keys()])) {
    const first = enrolments.find(({ groupId }) => groupId === null);
    const [firstDay] = (marksOf.get(id) ?? []).map(({ session }) => session.day).sort();
    if (first?.firstDay && firstDay && firstDay < first.firstDay)
      await context.db.updateTable('enrolments').set({ firstDay }).where('id', '=', first.id).execute();
  }
}

function entriesFor(
  { session, person, status, hours }: WantedMark,
  standing: Standing | undefined,
  at: Instant,
): Statement[] {
  const about = { sessionId: session.id, personId: person.id, at };
  const idsOf = (entries: readonly { id: string }[] = []): string[] => entries.map(({ id }) => id);

  return [
    {
      ...about,
      id: newId(),
      kind: 'mark',
      status,
      method: 'import',
      basis: 'hand',
      supersedes: idsOf(standing?.marks),
    },
    ...(hours
      ? [
          {
            ...about,
            id: newId(),
            kind: 'stay' as const,
            hours,
            enteredAt: null,
            leftAt: null,
            supersedes: idsOf(standing?.stays),
          },
        ]
      : []),
  ];
}

/** An import corrects defaults and earlier imports. What a person marked, or a check-in, stays unless it is told otherwise. */
export async function recordWanted(importing: Importing): Promise<{ recorded: number; unchanged: number }> {
  const { context, actor, marks, options } = importing;
  if (marks.length > IMPORT_LIMITS.marks) throw markImportProblem('marks-too-many', IMPORT_LIMITS);

  const [recorded, unchanged] = [[] as WantedMark[], [] as WantedMark[]];

  for (const [sessionId, ofSession] of groupBy(marks, ({ session }) => session.id)) {
    const entries = await entriesAbout(
      context,
      ofSession.map(({ person }) => ({ sessionId, personId: person.id })),
    );
    const { standings } = decideRoll(entries.get(sessionId) ?? []);
    const sent = new Map<string, WantedMark>();

    const statements = ofSession.flatMap((mark) => {
      const standing = standings.get(mark.person.id);
      const [held] = standing?.marks ?? [];

      if (
        standing &&
        [standing.marked, standing.status].includes(mark.status) &&
        (!mark.hours || mark.hours === standing.stays[0]?.hours)
      )
        unchanged.push(mark);
      else if (held?.status && !isDefault(held) && held.method !== 'import' && !options.replace)
        skip(
          importing,
          mark.row,
          markImportProblem('marks-kept', { name: mark.person.name, when: `${mark.session.day} ${mark.session.time}` }),
        );
      else {
        const said = entriesFor(mark, standing, context.now());
        sent.set(said[0]?.id ?? '', mark);

        return said;
      }

      return [];
    });

    for (const { id, outcome, code = '', detail = '', values = {} } of await recordEntries(
      context,
      actor,
      statements,
    )) {
      const mark = sent.get(id);
      if (mark && outcome === 'refused') importing.skipped.push({ row: mark.row, reason: { code, detail, values } });
      else if (mark) recorded.push(mark);
    }
  }
  await enrolEarlier(importing, recorded);

  return { recorded: recorded.length, unchanged: unchanged.length };
}
