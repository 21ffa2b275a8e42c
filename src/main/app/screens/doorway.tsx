import type { ReactNode } from 'react';
import { currentShell } from '#core/shell';
import { SignInScreen } from '#features/accounts/browser';
import { DemoSignIn } from '#features/demo/browser';
import { PasskeyButton } from '#features/passkeys/browser';
import { ServerLine } from '#features/phone-app/browser';
import { SignUpLinks } from '#features/sign-up/browser';
import { SignOnButtons } from '#features/single-sign-on/browser';

export function SignIn(): ReactNode {
  const first = (
    <>
      <DemoSignIn />
      {!currentShell() && <SignOnButtons />}
    </>
  );

  return (
    <SignInScreen first={first} beside={<PasskeyButton />}>
      <SignUpLinks />
      {currentShell() && <ServerLine />}
    </SignInScreen>
  );
}
