import type { FastifyRequest } from 'fastify';
import { OLDEST_PROTOCOL, PROTOCOL_HEADER } from '#core/contract';
import { generalProblem } from '#core/general-problems';

/** The whole request is refused, so its entries get no verdict and stay queued. */
export function refuseOutdatedApp(request: FastifyRequest): void {
  const isSpoken = Number(request.headers[PROTOCOL_HEADER] ?? OLDEST_PROTOCOL) >= OLDEST_PROTOCOL;

  if (!isSpoken) throw generalProblem('app-outdated');
}
