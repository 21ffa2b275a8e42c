import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isProblem } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { Card, ErrorNotice, Form, Loading } from '#platform/browser/ui';
import { CodeField } from './credential-fields';
import { Doorway } from './doorway';

/** For someone whom another system has vouched for. It asks for their second step if they have one. */
export function VouchedSignIn({ finish }: { finish(code?: string): Promise<null> }): ReactNode {
  const { t } = useTranslation(['sign-in', 'accounts']);
  const { values, bind } = useFields({ code: '' });

  // A query runs once, however often the screen is drawn, and the other system's word is good once.
  const { error } = useQuery({
    queryKey: ['vouched'],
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
