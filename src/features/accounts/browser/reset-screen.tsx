import { Button } from '@mantine/core';
import { Link, useLocation } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { usePublicSite } from '#features/sites/browser';
import { useFields } from '#platform/browser/state';
import { Card, Form, Notice } from '#platform/browser/ui';
import { RESET_MINUTES } from '../domain';
import { api } from './api';
import { NewPasswordField, UsernameField } from './credential-fields';
import { Doorway } from './doorway';

function AskForLink(): ReactNode {
  const { t } = useTranslation(['accounts', 'sign-in']);
  const { values, bind } = useFields({ username: '' });
  const siteId = usePublicSite();
  const [isSent, setSent] = useState(false);

  return (
    <Card>
      <Form
        wide
        submitLabel={t(isSent ? 'reset.again' : 'reset.send')}
        onSubmit={() => api.call('POST /password-reset/ask', { body: { ...values, siteId } })}
        onDone={() => setSent(true)}
      >
        <UsernameField description={t('sign-in:otherNames')} {...bind('username')} />
        {isSent && <Notice>{t('reset.sent', { minutes: RESET_MINUTES })}</Notice>}
      </Form>
    </Card>
  );
}

function ChooseNew({ secret }: { secret: string }): ReactNode {
  const { t } = useTranslation(['accounts', 'sign-in']);
  const { values, set, bind } = useFields({ password: '' });
  const [done, setDone] = useState<{ username: string }>();

  if (done) return <Notice tone="green">{t('reset.done', done)}</Notice>;

  return (
    <Card>
      <Form wide onSubmit={() => api.call('POST /password-reset', { body: { ...values, secret } }).then(setDone)}>
        <NewPasswordField label={t('newPassword')} {...bind('password')} onSuggest={(password) => set({ password })} />
      </Form>
    </Card>
  );
}

export function ResetScreen(): ReactNode {
  const { t } = useTranslation(['accounts', 'sign-in']);
  const secret = useLocation().hash;

  return (
    <Doorway title={t('reset.title')} asksForSite={!secret}>
      {secret ? <ChooseNew secret={secret} /> : <AskForLink />}
      <Button variant="default" component={Link} to="/sign-in">
        {t('sign-in:signIn')}
      </Button>
    </Doorway>
  );
}
