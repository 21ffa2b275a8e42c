import type { Context } from '#platform/server/context';
import { openVault } from '#platform/server/vault';
import { connectionProblem } from '../domain';

/** `label` names the row that it is for, so that it opens nowhere else. */
export async function sealSecret(context: Context, text: string, label: string): Promise<string> {
  return (await openVault(context)).encrypt(text, label);
}

export async function openSecret(context: Context, sealed: string, label: string): Promise<string> {
  const text = (await openVault(context)).decrypt(sealed, label);
  if (text === null) throw connectionProblem('secret-unreadable');

  return text;
}
