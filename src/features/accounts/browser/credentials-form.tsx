import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isProblem } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { Form, PasswordField } from '#platform/browser/ui';
import type { SignInAttempt } from '../domain';
import { CodeField, UsernameField } from './credential-fields';

interface CredentialsFormProps {
  username?: string;
  submitLabel: string;
  onSubmit(attempt: SignInAttempt): Promise<void>;
}

/** Asks for a name and password, and for the second step once the server wants it. */
export function CredentialsForm({ username = '', submitLabel, onSubmit }: CredentialsFormProps): ReactNode {
  const { t } = useTranslation('sign-in');
  const { values, bind } = useFields({ username, password: '', code: '' });
  const [needsCode, setNeedsCode] = useState(false);

  const submit = (): Promise<void> =>
    onSubmit(values).catch((error: unknown) =>
      isProblem(error, 'second-step-needed') ? setNeedsCode(true) : Promise.reject(error),
    );

  return (
    <Form wide submitLabel={submitLabel} onSubmit={submit}>
      <UsernameField description={t('otherNames')} {...bind('username')} />
      <PasswordField {...bind('password')} />
      {needsCode && <CodeField autoFocus description={t('codeHint')} {...bind('code')} />}
    </Form>
  );
}
