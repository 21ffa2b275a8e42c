import { setTimeout as sleep } from 'node:timers/promises';
import type { Actor } from '#core/actor';
import { chunks } from '#core/collections';
import { Problem } from '#core/problem';
import { addMinutes } from '#core/time';
import { type Context, transaction } from '#platform/server/context';
import { openVault } from '#platform/server/vault';
import { type Details, type IdDocument, isComplete, type ServiceDraft } from '../domain';
import { mapAnswer, pathsIn } from '../domain/map-answer';
import { askService } from './identity-client';
import { type StoredService, serviceAt, withSecret } from './identity-service';
import { detailColumns, fingerprintOf, numberOf, type ParticipantRow, participantsByFingerprint } from './store';

/** Half of the time that a door has for its answer. */
const PATIENCE_MS = 1000;

/** After a failure, so that a queue doesn't wait for it person by person. */
const REST_MINUTES = 0.5;

const RETRY_MINUTES = 5;
const AT_ONCE = 4;
const MOST_IN_A_RUN = 1000;

async function noteFailure(
  context: Context,
  siteId: string,
  service: StoredService,
  failure: string | null,
): Promise<void> {
  if (failure === null && service.failedAt === null) return;

  service.failedAt = failure && context.now();
  await context.db
    .updateTable('identityServices')
    .set({ failure, failedAt: service.failedAt })
    .where('siteId', '=', siteId)
    .execute();
}

/** Null if the service knows nobody by this number, or else why it could not say. */
async function lookUp(
  context: Context,
  service: StoredService,
  document: IdDocument,
): Promise<Details | null | Problem> {
  const draft = { ...service, clientSecret: await service.secret() };

  return askService(draft, document, context.now()).then(
    (answer) => (answer === null ? null : mapAnswer(answer, service)),
    (problem: Problem) => problem,
  );
}

const causeOf = (outcome: unknown): string | null =>
  outcome instanceof Problem ? String(outcome.reason.values.cause) : null;

/** It never fails, and never takes long. What it doesn't bring is asked for later. */
export async function lookUpAtDoor(context: Context, siteId: string, document: IdDocument): Promise<Details | null> {
  const service = await serviceAt(context, siteId);
  if (!service?.types.some((type) => type === document.type)) return null;
  if (service.failedAt && context.now() < addMinutes(service.failedAt, REST_MINUTES)) return null;

  const [known] = (
    await participantsByFingerprint(context, [fingerprintOf(await openVault(context), siteId, document)])
  ).values();
  if (known && isComplete(known)) return null;

  const outcome = await Promise.race([
    lookUp(context, service, document),
    sleep(PATIENCE_MS, 'timeout' as const, { ref: false }),
  ]);
  await noteFailure(context, siteId, service, outcome === 'timeout' ? outcome : causeOf(outcome));

  return outcome === 'timeout' || outcome instanceof Problem ? null : outcome;
}

/** What was typed by hand meanwhile stands, and someone who was anonymised meanwhile stays so. */
function keep(context: Context, id: string, outcome: Details | null | Problem): Promise<void> {
  return transaction(context, async ({ db, now }) => {
    const row = await db.selectFrom('participants').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
    const changes =
      outcome instanceof Problem
        ? { lookupDueAt: addMinutes(now(), RETRY_MINUTES) }
        : { ...detailColumns(row, outcome), lookupDueAt: null };

    if (row.encryptedNumber) await db.updateTable('participants').set(changes).where('id', '=', id).execute();
  });
}

/** Asks for the details that are missing, until the service fails. `isUrgent` doesn't wait for retries to fall due. */
export async function fillInDetails(
  context: Context,
  siteId: string,
  { signal, isUrgent }: { signal?: AbortSignal; isUrgent?: boolean } = {},
): Promise<{ asked: number; failure?: Problem } | undefined> {
  const service = await serviceAt(context, siteId);
  if (!service) return undefined;

  const vault = await openVault(context);
  const due = await context.db
    .selectFrom('participants')
    .selectAll()
    .where('siteId', '=', siteId)
    .where('type', 'in', service.types)
    .where('lookupDueAt', '<=', addMinutes(context.now(), isUrgent ? RETRY_MINUTES : 0))
    .orderBy('lookupDueAt')
    .limit(MOST_IN_A_RUN)
    .execute();

  async function fill(row: ParticipantRow): Promise<Problem | undefined> {
    const number = numberOf(vault, row);
    const outcome = number ? await lookUp(context, service as StoredService, { type: row.type, number }) : null;
    await keep(context, row.id, outcome);

    return outcome instanceof Problem ? outcome : undefined;
  }

  let asked = 0;

  for (const rows of chunks(due, AT_ONCE)) {
    if (signal?.aborted) break;

    // One number that the service chokes on is no outage.
    const failures = (await Promise.all(rows.map(fill))).filter(Boolean);
    const failure = failures.length === rows.length ? failures[0] : undefined;

    asked += rows.length - failures.length;
    await noteFailure(context, siteId, service, causeOf(failure));
    if (failure) return { asked, failure };
  }

  return { asked };
}

export async function testService(
  context: Context,
  actor: Actor,
  draft: ServiceDraft,
  document: IdDocument,
): Promise<{ details: Details | null; paths: string[] }> {
  const answer = await askService(await withSecret(context, actor, draft), document, context.now());

  return { details: answer === null ? null : mapAnswer(answer, draft), paths: pathsIn(answer) };
}
