import type { Actor } from '#core/actor';
import { daysAfter } from '#core/time';
import { type CheckIn, decideRoll } from '#features/marks/domain';
import { entriesAbout } from '#features/marks/server';
import { acceptedCodes, type Code, comingWindow, methodProblem, requireOpenWindow } from '#features/methods/domain';
import { type Secrets, secretsOf } from '#features/methods/server';
import { managedSessionRow } from '#features/sessions/server';
import { requireArea } from '#features/sites/server';
import { type AttemptLimit, isExhausted, noteAttempt } from '#platform/server/attempts';
import { type Context, newId, transaction } from '#platform/server/context';
import type { Ticket } from '../domain';
import { auditWrongCode } from './failures';

const GUESSES: AttemptLimit = { name: 'code', attempts: 10, minutes: 5 };

/** The latest of each of these sessions that has one. */
async function latestCheckIns(context: Context, ...sessionIds: string[]): Promise<CheckIn[]> {
  const entries = await entriesAbout(
    context,
    sessionIds.map((sessionId) => ({ sessionId, personId: null })),
  );

  return [...entries.values()].flatMap((ofSession) => decideRoll(ofSession).checkIns.slice(0, 1));
}

function codesOf(context: Context, secrets: Secrets, checkIn: CheckIn): Code[] {
  return acceptedCodes(secrets.forCheckIn(checkIn.id), context.now());
}

function issueTicket(context: Context, secrets: Secrets, checkIn: CheckIn): Ticket {
  const [id, at] = [newId(), context.now()];
  const { round } = requireOpenWindow(checkIn, 'code', at);
  const proof = secrets.ticket(id, checkIn.id, at);

  return {
    id,
    at,
    round,
    proof,
    sessionId: checkIn.sessionId,
    checkInId: checkIn.id,
    needsPosition: checkIn.terms.radiusMetres !== null,
  };
}

export async function readCodeSecret(
  context: Context,
  actor: Actor,
  sessionId: string,
): Promise<{ checkInId: string; secret: string }> {
  await managedSessionRow(context, actor, sessionId);

  const [checkIn] = await latestCheckIns(context, sessionId);
  if (!checkIn) throw methodProblem('check-in-closed');

  return { checkInId: checkIn.id, secret: (await secretsOf(context, actor.site.id)).forCheckIn(checkIn.id) };
}

/** Anyone may ask, so a wrong token learns nothing, not even whether the session exists. */
export async function ticketForScan(
  context: Context,
  { sessionId, token }: { sessionId: string; token: string },
): Promise<Ticket> {
  const [checkIn] = await latestCheckIns(context, sessionId);
  if (!checkIn) throw methodProblem('code-wrong');

  const { siteId } = await context.db
    .selectFrom('entries')
    .select('siteId')
    .where('id', '=', checkIn.id)
    .executeTakeFirstOrThrow();
  await requireArea(context, siteId, 'check-in');

  const secrets = await secretsOf(context, siteId);
  if (!codesOf(context, secrets, checkIn).some((code) => code.token === token)) {
    await auditWrongCode(context, siteId, sessionId);
    throw methodProblem('code-wrong');
  }

  return issueTicket(context, secrets, checkIn);
}

async function runningCheckIns(context: Context, actor: Actor): Promise<CheckIn[]> {
  const { db } = context;
  const now = context.now();
  const sessions = await db
    .selectFrom('sessions')
    .select('id')
    .where('classId', 'in', db.selectFrom('enrolments').select('classId').where('personId', '=', actor.id))
    .where((builder) => builder.between('startsAt', daysAfter(now, -7), daysAfter(now, 7)))
    .where('roll', '=', 'open')
    .execute();

  return (await latestCheckIns(context, ...sessions.map(({ id }) => id))).filter((checkIn) =>
    comingWindow(checkIn, now),
  );
}

export async function ticketForTyped(context: Context, actor: Actor, typed: string): Promise<Ticket> {
  const digits = typed.normalize('NFKC').replace(/\D/g, '');
  const running = await runningCheckIns(context, actor);
  if (running.length === 0) throw methodProblem('check-in-closed');

  const secrets = await secretsOf(context, actor.site.id);
  const checkIn = running.find((one) => codesOf(context, secrets, one).some((code) => code.digits === digits));

  // One transaction, so that guesses sent all at once are counted one after another.
  await transaction(context, async (context) => {
    if (await isExhausted(context, GUESSES, actor.id))
      throw methodProblem('too-many-guesses', { minutes: GUESSES.minutes });
    if (!checkIn) await noteAttempt(context, GUESSES, actor.id);
  });
  if (!checkIn) throw methodProblem('code-wrong');

  return issueTicket(context, secrets, checkIn);
}
