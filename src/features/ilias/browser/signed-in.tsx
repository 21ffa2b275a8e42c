import { Text, TextInput } from '@mantine/core';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { TECHNICAL } from '#features/connections/browser';
import { isProblem } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { Form, Loaded, PasswordField } from '#platform/browser/ui';
import { api } from './api';

/** Asks for the tutor's ILIAS password first, and again whenever ILIAS has ended their session. */
export function SignedIn({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation(['ilias', 'common']);
  const { values, set, bind } = useFields({ username: '', password: '' });

  const form = (
    <Form
      submitLabel={t('signIn')}
      onSubmit={() => api.call('POST /me/ilias', { body: values })}
      onDone={() => set({ password: '' })}
    >
      <Text>{t('signInHint')}</Text>
      <TextInput label={t('username')} required {...TECHNICAL} {...bind('username')} />
      <PasswordField label={t('password')} autoComplete="off" {...bind('password')} />
    </Form>
  );

  return <Loaded query={useQuery(api.query('GET /ilias'))}>{({ username }) => (username ? children : form)}</Loaded>;
}

/** Wraps a call to ILIAS, so that an ended session brings the form back. */
export function useIliasCall(): <Result>(call: Promise<Result>) => Promise<Result> {
  const queries = useQueryClient();

  return (call) =>
    call.catch(async (error) => {
      if (isProblem(error, 'ilias-sign-in')) await queries.invalidateQueries({ queryKey: ['GET /ilias'] });
      throw error;
    });
}
