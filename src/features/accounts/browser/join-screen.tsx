import { Button, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSites } from '#features/sites/browser';
import { useFields } from '#platform/browser/state';
import { Card, ErrorNotice, Form, Loading, Notice } from '#platform/browser/ui';
import type { Invitee } from '../domain';
import { api, enterSite } from './api';
import { NewPasswordField, UsernameField } from './credential-fields';
import { CredentialsForm } from './credentials-form';
import { Doorway } from './doorway';

interface Accepting {
  secret: string;
  invitee: Invitee;
}

function ChooseCredentials({ secret, invitee }: Accepting): ReactNode {
  const { t } = useTranslation('accounts');
  const { values, set, bind } = useFields({ username: invitee.username, password: '' });
  const accept = (): Promise<void> =>
    api.call('POST /invitations/accept', { body: { ...values, secret } }).then(() => enterSite(invitee.siteId));

  return (
    <Form wide submitLabel={t('join.submit')} onSubmit={accept}>
      {invitee.leavesAccount && <Notice>{t('join.leavesAccount')}</Notice>}
      <UsernameField {...bind('username')} />
      <NewPasswordField {...bind('password')} onSuggest={(password) => set({ password })} />
    </Form>
  );
}

function BringAccount({ secret, invitee }: Accepting): ReactNode {
  const { t } = useTranslation('accounts');

  return (
    <>
      <Notice>{t('join.endsOtherWays')}</Notice>
      <CredentialsForm
        submitLabel={t('join.bring')}
        onSubmit={(attempt) =>
          api.call('POST /invitations/join', { body: { ...attempt, secret } }).then(() => enterSite(invitee.siteId))
        }
      />
    </>
  );
}

function Accept(accepting: Accepting): ReactNode {
  const { t } = useTranslation('accounts');
  const { invitee } = accepting;
  const hasOtherSites = useSites().length > 1;
  const [bringsAccount, setBringsAccount] = useState(false);
  const choosing = invitee.hasAccount ? 'join.reset' : 'join.choose';

  return (
    <Doorway
      title={t('join.welcome', invitee)}
      tabTitle={t('join.title')}
      text={t(bringsAccount ? 'join.bringText' : choosing, invitee)}
      siteId={invitee.siteId}
    >
      <Card>{bringsAccount ? <BringAccount {...accepting} /> : <ChooseCredentials {...accepting} />}</Card>
      {hasOtherSites && (
        <Button variant="default" onClick={() => setBringsAccount(!bringsAccount)}>
          {t(bringsAccount ? 'join.chooseInstead' : 'join.haveAccount')}
        </Button>
      )}
    </Doorway>
  );
}

export function JoinScreen(): ReactNode {
  const { t } = useTranslation('accounts');
  const navigate = useNavigate();
  const secret = useLocation().hash;
  const { values, bind } = useFields({ code: secret });
  const invitee = useQuery({ ...api.query('POST /invitations/read', { body: { secret } }), enabled: secret !== '' });

  if (invitee.data) return <Accept secret={secret} invitee={invitee.data} />;
  if (invitee.isLoading) return <Loading />;

  return (
    <Doorway title={t('join.title')} text={t('join.text')}>
      <Card>
        <Form
          wide
          submitLabel={t('join.next')}
          onSubmit={() => navigate({ to: '/join', hash: values.code.replace(/[^\w-]/g, '') })}
        >
          <TextInput
            label={t('join.code')}
            required
            maxLength={40}
            autoComplete="off"
            autoCapitalize="characters"
            {...bind('code')}
          />
          <ErrorNotice error={invitee.error} />
        </Form>
      </Card>
    </Doorway>
  );
}
