import { Button, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useLocation, useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway, OwnNameFields } from '#features/accounts/browser';
import { usePublicSite } from '#features/sites/browser';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { Card, Form, Loaded, Notice } from '#platform/browser/ui';
import type { SignUpPolicy } from '../domain';
import { api } from './api';

function Apply({ mode, domains, hasMail }: SignUpPolicy & { hasMail: boolean }): ReactNode {
  const { t } = useTranslation('sign-up');
  const { values, bind } = useFields({ givenName: '', familyName: '', email: '' });
  const site = usePublicSite();
  const [sentTo, setSentTo] = useState<string>();

  if (mode === 'closed') return <Notice>{t('closed')}</Notice>;
  if (sentTo && !hasMail) return <Notice tone="green">{t('waitsForSlip')}</Notice>;

  return (
    <Card>
      <Form
        wide
        submitLabel={t(sentTo === values.email ? 'again' : 'submit')}
        onSubmit={() =>
          api.call('POST /sign-up', { query: { site }, body: { ...values, language: currentLanguage() } })
        }
        onDone={() => setSentTo(values.email)}
      >
        <OwnNameFields bind={bind} />
        <TextInput
          label={t('email')}
          description={
            mode === 'domains' && t('mustEndIn', { domains: domains.map((domain) => `@${domain}`).join(', ') })
          }
          type="email"
          required
          maxLength={254}
          autoComplete="email"
          {...bind('email')}
        />
        {sentTo && <Notice tone="green">{t('sent', { email: sentTo })}</Notice>}
      </Form>
    </Card>
  );
}

/** It waits for a tap, since mail filters open links too. */
function Verify({ secret }: { secret: string }): ReactNode {
  const { t } = useTranslation('sign-up');
  const navigate = useNavigate();
  const [isWaiting, setWaiting] = useState(false);

  async function verify(): Promise<void> {
    const { invitation } = await api.call('POST /sign-up/verify', { body: { secret } });

    if (invitation) await navigate({ to: '/join', hash: invitation, replace: true });
    else setWaiting(true);
  }

  if (isWaiting) return <Notice tone="green">{t('waitsForApproval')}</Notice>;

  return (
    <Card>
      <Form wide submitLabel={t('verify')} onSubmit={verify}>
        {t('verifyText')}
      </Form>
    </Card>
  );
}

export function SignUpScreen(): ReactNode {
  const { t } = useTranslation('sign-in');
  const secret = useLocation().hash;
  const site = usePublicSite();
  const query = useQuery(api.query('GET /sign-up', { query: { site } }));

  return (
    <Doorway title={t('signUp')} asksForSite={!secret}>
      {secret ? (
        <Verify secret={secret} />
      ) : (
        <Loaded query={query}>{(policy) => <Apply key={site} {...policy} />}</Loaded>
      )}
      <Button variant="default" component={Link} to="/sign-in">
        {t('signIn')}
      </Button>
    </Doorway>
  );
}
