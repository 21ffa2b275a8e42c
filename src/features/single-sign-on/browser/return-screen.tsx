import type { ReactNode } from 'react';
import { enterApp, VouchedSignIn } from '#features/accounts/browser';
import { signOnProblem } from '../domain';
import { api } from './api';
import { readPending } from './pending';

// As the provider wrote it. The router would rewrite it, and read a code of digits as a number.
const query = new URL(performance.getEntriesByType('navigation')[0]?.name ?? location.href).search;

async function finish(code?: string): Promise<null> {
  const pending = readPending();
  if (!pending) throw signOnProblem('sign-on-expired');

  await api.call('POST /sign-on/finish', { body: { ...pending, query, code } });
  await enterApp();

  return null;
}

export function ReturnScreen(): ReactNode {
  return <VouchedSignIn finish={finish} />;
}
