import { Button, Group } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFront, usePublicSite } from '#features/sites/browser';
import { currentViewer, useSignal } from '#platform/browser/state';
import { Card, Notice } from '#platform/browser/ui';
import { api, enterApp, sitesToChooseFrom } from './api';
import { CredentialsForm } from './credentials-form';
import { Doorway } from './doorway';
import { SiteChoice } from './site-choice';

/** Other ways in stand `first`, or `beside` the password. `children` are for those who have none of them. */
export function SignInScreen({
  first,
  beside,
  children,
}: Record<'first' | 'beside' | 'children', ReactNode>): ReactNode {
  const { t } = useTranslation('sign-in');
  const setUp = useQuery(api.query('GET /set-up'));
  const site = useFront();
  const siteId = usePublicSite();
  const choices = useSignal(sitesToChooseFrom);
  if (choices) return <SiteChoice sites={choices} />;

  return (
    <Doorway title={t('signIn')} asksForSite>
      {setUp.data?.pending && <Notice>{t('setUpPending')}</Notice>}
      {first}
      <Card>
        <CredentialsForm
          username={currentViewer.get()?.username}
          submitLabel={t('signIn')}
          onSubmit={(attempt) => api.call('POST /login', { body: { ...attempt, siteId } }).then(enterApp)}
        />
        {beside}
      </Card>
      <Button variant="default" component={Link} to="/join">
        {t('haveSlip')}
      </Button>
      {children}
      {site && (
        <Group justify="center" gap={0}>
          <Button variant="subtle" component={Link} to="/privacy-notice">
            {t('privacyNotice')}
          </Button>
          {!site.areasOff.includes('support') && (
            <Button variant="subtle" component={Link} to="/contact">
              {t('contact')}
            </Button>
          )}
        </Group>
      )}
    </Doorway>
  );
}
