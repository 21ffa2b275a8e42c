import { currentShell } from '#core/shell';
import { serverOrigin } from './server';

let token: string | null = null;

const secretName = (): string => `login ${serverOrigin()}`;

/** A shell's login, in the phone's protected storage. Each server has its own. */
export const loginToken = {
  get: (): string | null => token,

  async recall(): Promise<void> {
    token =
      (await currentShell()
        ?.readSecret(secretName())
        .catch(() => null)) ?? null;
  },

  async keep(next: string | null): Promise<void> {
    if (next === token) return;

    token = next;
    await currentShell()?.writeSecret(secretName(), next);
  },
};
