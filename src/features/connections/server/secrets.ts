import type { Context } from '#platform/server/context';
import { openVault } from '#platform/server/vault';
import { connectionProblem } from '../domain';

/** `label` names the row that it is for, so that it opens nowhere else. */
export async function sealSecret(context: Context, text: string, label: string): Promise<string> {
  return (await openVault(context)).encrypt(text, label);
}

/** Null once the key is lost. Settings read this way, so that the secret can be entered again. */
export async function tryToOpenSecret(context: Context, sealed: string, label: string): Promise<string | null> {
  return (await openVault(context)).decrypt(sealed, label);
}

export async function openSecret(context: Context, sealed: string, label: string): Promise<string> {
  const text = await tryToOpenSecret(context, sealed, label);
  if (text === null) throw connectionProblem('secret-unreadable');

  return text;
}
