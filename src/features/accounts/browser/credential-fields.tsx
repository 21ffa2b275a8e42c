import { Button, type PasswordInputProps, TextInput, type TextInputProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { PasswordField } from '#platform/browser/ui';
import { MIN_PASSWORD_LENGTH } from '../domain';

export function UsernameField(props: TextInputProps): ReactNode {
  const { t } = useTranslation('sign-in');

  return (
    <TextInput
      label={t('username')}
      required
      maxLength={254}
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      {...props}
    />
  );
}

/** Four groups of four hold 80 bits. None of the 32 characters is easily taken for another. */
function suggestPassword(): string {
  const group = (): string =>
    Array.from(crypto.getRandomValues(new Uint8Array(4)), (byte) => 'abcdefghijkmnpqrstuvwxyz23456789'[byte % 32]).join(
      '',
    );

  return [group(), group(), group(), group()].join('-');
}

export function NewPasswordField({
  onSuggest,
  ...props
}: PasswordInputProps & { onSuggest(password: string): void }): ReactNode {
  const { t } = useTranslation('sign-in');
  const [isVisible, setVisible] = useState(false);

  function suggest(): void {
    onSuggest(suggestPassword());
    setVisible(true);
  }

  return (
    <div>
      <PasswordField
        autoComplete="new-password"
        description={t('passwordHint', { length: MIN_PASSWORD_LENGTH })}
        visible={isVisible}
        onVisibilityChange={setVisible}
        {...props}
      />
      <Button variant="subtle" px="xs" mt={4} onClick={suggest}>
        {t('suggest')}
      </Button>
    </div>
  );
}

export function CodeField(props: TextInputProps): ReactNode {
  const { t } = useTranslation('sign-in');

  return (
    <TextInput
      label={t('code')}
      required
      maxLength={40}
      autoComplete="one-time-code"
      autoCapitalize="none"
      spellCheck={false}
      {...props}
    />
  );
}
