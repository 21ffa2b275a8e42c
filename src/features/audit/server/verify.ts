import { setImmediate } from 'node:timers/promises';
import { type Actor, ADMINISTRATORS, requireRole } from '#core/actor';
import type { Problem } from '#core/problem';
import { chainHash } from '#platform/server/audit';
import type { Context } from '#platform/server/context';
import type { Database } from '#platform/server/database';
import { type AuditVerdict, auditProblem } from '../domain';
import { linesFrom, type Seal, sealsOf } from './seals';

const PAGE_SIZE = 1000;

async function startOf(db: Database, siteId: string): Promise<Seal> {
  const trims = db.selectFrom('auditLines').select('detail').where('siteId', '=', siteId).where('action', '=', 'trim');
  const latest = await trims.orderBy('position', 'desc').limit(1).executeTakeFirst();
  const [, size = 0, hash = ''] = latest?.detail.match(/^count=(\d+) hash=(\w+)$/) ?? [];

  return { size: Number(size), hash };
}

async function check(db: Database, siteId: string): Promise<AuditVerdict> {
  const start = await startOf(db, siteId);
  const seals = new Map((await sealsOf(db, siteId)).map(({ size, hash }) => [size, hash]));
  let { size, hash } = start;
  let sealed = 0;

  const verdict = (problem?: Problem): AuditVerdict => ({
    lines: size - start.size,
    sealed,
    problem: problem?.reason ?? null,
  });

  for (let lines = await linesFrom(db, siteId, 0, PAGE_SIZE); lines.length > 0; ) {
    for (const line of lines) {
      hash = chainHash(hash, line);
      if (line.position !== size || line.hash !== hash)
        return verdict(auditProblem('line-changed', { position: line.position }));

      size++;
      if ((seals.get(size) ?? hash) !== hash) return verdict(auditProblem('seal-broken', { size }));
      if (seals.has(size)) sealed = size - start.size;
    }

    await setImmediate();
    lines = await linesFrom(db, siteId, size, PAGE_SIZE);
  }

  const beyond = [...seals.keys()].find((sealedSize) => sealedSize > size);

  return verdict(beyond ? auditProblem('seal-broken', { size: beyond }) : undefined);
}

export function verifyAuditLog(context: Context, actor: Actor): Promise<AuditVerdict> {
  requireRole(actor, ADMINISTRATORS);

  return context.snapshot((db) => check(db, actor.site.id));
}
