import { Counter } from 'prom-client';
import type { z } from 'zod';
import { type Actor, requireRole, STAFF } from '#core/actor';
import { groupBy } from '#core/collections';
import { inputProblem } from '#core/fields';
import { appendFor } from '#features/ledger/server';
import { insertSessions } from '#features/sessions/server';
import { changeSite } from '#features/sites/server';
import type { Context } from '#platform/server/context';
import { insertAll } from '#platform/server/database';
import { groupCommit } from '#platform/server/queries';
import { apiMark, type Identified, type Statement, statement, type Verdict } from '../domain';
import type { OpenDoor } from './door';
import { keepEvidence } from './evidence';
import { type Delivery, gatherFacts, type SharedFacts } from './facts';
import { type Accepted, type Judgement, judge } from './judge';
import { project } from './project';
import { boardTopic, topicsOf } from './topics';

/** About a tenth of a second's work. */
const ENTRIES_PER_COMMIT = 1000;

const verdicts = new Counter({ name: 'adsum_entries_total', help: 'Entries received', labelNames: ['outcome'] });

async function store(context: Context, accepted: readonly Accepted[], facts: SharedFacts): Promise<void> {
  for (const { actor, newSession } of accepted) {
    if (newSession) await changeSite(context, actor, (context) => insertSessions(context, [newSession]));
  }
  for (const [siteId, ofSite] of groupBy(accepted, ({ actor }) => actor.site.id))
    await appendFor(context, siteId, ofSite);

  await facts.door?.save();

  const ofClasses = accepted.filter(({ entry }) => entry.classId);
  const statements = ofClasses.map((one) => one.statement);
  const notes = statements.flatMap((said) => (said.note ? { entryId: said.id, ...said.note } : []));
  await insertAll(context.db, 'notes', notes);
  await keepEvidence(
    context,
    accepted.flatMap(({ evidence }) => evidence ?? []),
  );
  await project(context, facts.sessions, statements);

  for (const { entry } of ofClasses) for (const topic of topicsOf(entry)) context.live.announce(topic);
  for (const { actor } of ofClasses) context.live.announce(boardTopic(actor.site.id));
}

/** The one place where a mark is recorded. Each statement is judged in the light of those before it. */
const deliver = groupCommit<Delivery, Judgement[]>({
  limit: ENTRIES_PER_COMMIT,
  sizeOf: ({ statements }) => statements.length,

  async run(transacting, deliveries) {
    // Entries are judged at the very moment that they are said to have arrived.
    const now = transacting.now();
    const context = { ...transacting, now: () => now };
    const shared = await gatherFacts(context, deliveries);
    const judgements = deliveries.map(({ actor, statements }) => {
      const facts = { actor, ...shared };

      return statements.map((said) => judge(said, facts));
    });

    const accepted = judgements.flat().filter((judgement) => judgement.outcome === 'recorded');
    if (accepted.length > 0) await store(context, accepted, shared);

    return judgements;
  },
});

async function record(
  context: Context,
  actor: Actor,
  items: readonly Identified[],
  schema: z.ZodType<Statement>,
  openDoor?: OpenDoor,
): Promise<Verdict[]> {
  const readings = items.map((item) => ({ id: item.id, read: schema.safeParse(item) }));
  const statements = readings.flatMap(({ read }) => read.data ?? []);
  const judgements = (await deliver(context, { actor, statements, openDoor })).values();

  return readings.map(({ id, read }): Verdict => {
    const judgement: Judgement = read.success
      ? (judgements.next().value as Judgement)
      : { outcome: 'refused', problem: inputProblem(read.error) };
    verdicts.inc({ outcome: judgement.outcome });

    return judgement.outcome === 'refused'
      ? { id, outcome: 'refused', ...judgement.problem.reason }
      : { id, outcome: judgement.outcome };
  });
}

const markAsStatement = apiMark.transform(
  (mark): Statement => ({ kind: 'mark', method: 'api', basis: 'hand', supersedes: [], ...mark }),
);

export function recordEntries(
  context: Context,
  actor: Actor,
  entries: readonly Identified[],
  openDoor?: OpenDoor,
): Promise<Verdict[]> {
  return record(context, actor, entries, statement, openDoor);
}

export function recordMarks(context: Context, actor: Actor, marks: readonly Identified[]): Promise<Verdict[]> {
  requireRole(actor, STAFF);

  return record(context, actor, marks, markAsStatement);
}
