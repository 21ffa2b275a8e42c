import { onTestFinished, vi } from 'vitest';

/** Lets the server call this system of the test's, and stops that with the test. */
export function allowed(system) {
  vi.stubEnv('ADSUM_PRIVATE_ORIGINS', `${process.env.ADSUM_PRIVATE_ORIGINS ?? ''} ${system.origin}`);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    system.stop();
  });

  return system;
}
