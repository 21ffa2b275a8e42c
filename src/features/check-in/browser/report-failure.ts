import { Problem } from '#core/problem';
import type { ScanFailure } from '../domain';
import { api } from './api';

const KEY = 'adsum.scan-failures';
const KEPT = 200;

// They hold a session's id, a time and a code, and nothing of any person.
const waiting = (): ScanFailure[] => JSON.parse(localStorage.getItem(KEY) ?? '[]');
const keep = (failures: ScanFailure[]): void => localStorage.setItem(KEY, JSON.stringify(failures.slice(-KEPT)));

let sending = Promise.resolve();

async function sendWaiting(): Promise<void> {
  for (const body of waiting()) {
    const error = await api.call('POST /scan-failures', { body }).then(
      () => undefined,
      (problem: Problem) => problem,
    );
    if (error && (error.status === 401 || error.status >= 429)) return;

    keep(waiting().slice(1));
  }
}

/** Tells the audit log of the passes that were refused while there was no network. */
export function sendScanFailures(): void {
  sending = sending.then(sendWaiting);
}

export function reportScanFailure(sessionId: string, at: string, error: unknown): void {
  if (error instanceof Problem) {
    keep([...waiting(), { sessionId, at, code: error.code }]);
    sendScanFailures();
  }
}
