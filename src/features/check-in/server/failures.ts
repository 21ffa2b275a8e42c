import type { Actor } from '#core/actor';
import { earliest } from '#core/time';
import { managedSessionRow } from '#features/sessions/server';
import { type AttemptLimit, isExhausted, spendAttempt } from '#platform/server/attempts';
import { audit, by } from '#platform/server/audit';
import { type Context, transaction } from '#platform/server/context';
import type { ScanFailure } from '../domain';

/** Anyone can send a wrong token, so there is a bound on the lines that they cause. */
const LINES_PER_SESSION: AttemptLimit = { name: 'wrong-scan', attempts: 100, minutes: 10 };

export async function auditWrongCode(context: Context, siteId: string, sessionId: string): Promise<void> {
  if (await isExhausted(context, LINES_PER_SESSION, sessionId)) return;

  await transaction(context, async (context) => {
    if (await spendAttempt(context, LINES_PER_SESSION, sessionId))
      await audit(context, [
        { siteId, actorKind: 'stranger', action: 'code-scanned', subjectId: sessionId, refusal: 'code-wrong' },
      ]);
  });
}

/** A pass is judged on the device that scans it, so a refusal makes no entry and is told this way. */
export async function auditScanFailure(
  context: Context,
  actor: Actor,
  { sessionId, code, at }: ScanFailure,
): Promise<void> {
  const { classId } = await managedSessionRow(context, actor, sessionId);

  await audit(context, [
    { ...by(actor), action: 'scan', subjectId: classId, refusal: code, at: earliest(at, context.now()) },
  ]);
}
