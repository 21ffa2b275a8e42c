import { Button } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { SignInScreen } from '#features/accounts/browser';
import { DemoSignIn } from '#features/demo/browser';
import { keepEmergencyNumbers } from '#features/listings/browser';
import { PasskeyButton } from '#features/passkeys/browser';
import { ServerLine } from '#features/phone-app/browser';
import { SignUpLinks } from '#features/sign-up/browser';
import { SignOnButtons } from '#features/single-sign-on/browser';
import { useFront, usePublicSite } from '#features/sites/browser';

function WhatsOnLink(): ReactNode {
  const { t } = useTranslation('sign-in');

  return (
    useFront()?.areasOff.includes('events') === false && (
      <Button variant="subtle" component={Link} to="/whats-on">
        {t('whatsOn')}
      </Button>
    )
  );
}

export function SignIn(): ReactNode {
  const site = usePublicSite();
  useEffect(() => void keepEmergencyNumbers(site).catch(() => {}), [site]);

  const first = (
    <>
      <DemoSignIn />
      {!currentShell() && <SignOnButtons />}
    </>
  );

  return (
    <SignInScreen first={first} beside={<PasskeyButton />}>
      <SignUpLinks />
      <WhatsOnLink />
      {currentShell() && <ServerLine />}
    </SignInScreen>
  );
}
