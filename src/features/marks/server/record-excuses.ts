import type { Actor } from '#core/actor';
import { byId } from '#core/collections';
import { append } from '#features/ledger/server';
import { sessionStates } from '#features/sessions/server';
import { type Context, newId } from '#platform/server/context';
import { decideRoll, type ExcuseStatement, statementText } from '../domain';
import { entriesAbout, project } from './project';
import { boardTopic, topicsOf } from './topics';

type Granted = Pick<ExcuseStatement, 'sessionId' | 'excuseId' | 'status'>;

/**
 * Inside a transaction, makes the ledger say this of the person's sessions, where it doesn't yet. A session that they
 * attended on time gets no excuse, so a day's excuse leaves the morning that they were there alone.
 */
export async function recordExcuses(
  context: Context,
  actor: Actor,
  personId: string,
  granted: readonly Granted[],
): Promise<void> {
  const known = await entriesAbout(
    context,
    granted.map(({ sessionId }) => ({ sessionId, personId })),
  );

  const statements = granted.flatMap((wanted): ExcuseStatement[] => {
    const { marked, excuse } = decideRoll(known.get(wanted.sessionId) ?? []).standings.get(personId) ?? {};
    const isNeedless = !excuse?.status && (marked === 'present' || marked === 'not-applicable');
    if (isNeedless || (excuse?.status ?? null) === wanted.status) return [];

    return [
      { ...wanted, id: newId(), kind: 'excuse', personId, at: context.now(), supersedes: excuse ? [excuse.id] : [] },
    ];
  });
  if (statements.length === 0) return;

  const sessions = byId(
    await sessionStates(
      context.db,
      statements.map(({ sessionId }) => sessionId),
    ),
  );
  const entries = statements.map((said) => {
    const { id, kind, sessionId } = said;

    return {
      id,
      kind,
      sessionId,
      personId,
      classId: sessions.get(sessionId)?.classId ?? null,
      statement: statementText(said),
    };
  });

  await append(context, actor, entries);
  await project(context, sessions, statements);
  for (const topic of [...entries.flatMap(topicsOf), boardTopic(actor.site.id)]) context.live.announce(topic);
}
