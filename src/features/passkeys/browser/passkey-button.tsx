import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { enterApp } from '#features/accounts/browser';
import { useCommand } from '#platform/browser/ui';

/** They need HTTPS and a host name: an address of numbers won't do, nor a shell's own. */
export const HAS_PASSKEYS =
  !currentShell() && 'PublicKeyCredential' in globalThis && !/^[\d.]+$|:/.test(location.hostname);

/** For the sign-in screen, whose texts it uses. */
export function PasskeyButton(): ReactNode {
  const { t } = useTranslation('sign-in');
  const run = useCommand();

  async function signIn(): Promise<void> {
    await (await import('./ceremonies')).showPasskey();
    await enterApp();
  }

  return (
    HAS_PASSKEYS && (
      <Button variant="default" onClick={() => run(signIn)}>
        {t('usePasskey')}
      </Button>
    )
  );
}
