import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CodeField, Doorway, enterApp } from '#features/accounts/browser';
import { isProblem } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { Card, ErrorNotice, Form, Loading } from '#platform/browser/ui';
import { signOnProblem } from '../domain';
import { api } from './api';
import { readPending } from './pending';

// As the provider wrote it. The router would rewrite it, and read a code of digits as a number.
const query = new URL(performance.getEntriesByType('navigation')[0]?.name ?? location.href).search;

async function finish(code?: string): Promise<null> {
  const pending = readPending();
  if (!pending) throw signOnProblem('sign-on-expired');

  await api.call('POST /sign-on/finish', { body: { ...pending, query, code } });
  await enterApp();

  return null;
}

export function ReturnScreen(): ReactNode {
  const { t } = useTranslation(['sign-in', 'accounts']);
  const { values, bind } = useFields({ code: '' });
  // A query runs once, however often the screen is drawn, and the provider's answer is good once.
  const { error } = useQuery({
    queryKey: ['sign-on'],
    queryFn: () => finish(),
    enabled: ({ state }) => state.status === 'pending',
  });

  if (!error) return <Loading />;

  return (
    <Doorway title={t('signIn')}>
      {isProblem(error, 'second-step-needed') ? (
        <Card>
          <Form wide submitLabel={t('signIn')} onSubmit={() => finish(values.code)}>
            <CodeField autoFocus description={t('codeHint')} {...bind('code')} />
          </Form>
        </Card>
      ) : (
        <ErrorNotice error={error} />
      )}
      <Button variant="default" component={Link} to="/sign-in" replace>
        {t('accounts:startAgain')}
      </Button>
    </Doorway>
  );
}
