import { Button, TextInput } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway } from '#features/accounts/browser';
import { usePublicSite } from '#features/sites/browser';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { Notice } from '#platform/browser/ui';
import type { EnquiryDetails } from '../domain';
import { api } from './api';
import { EnquiryForm } from './enquiry-form';

/** For someone who cannot sign in. */
export function ContactScreen(): ReactNode {
  const { t } = useTranslation(['support', 'sign-in', 'common']);
  const { values, bind } = useFields({ name: '', email: '' });
  const site = usePublicSite();
  const [isSent, setSent] = useState(false);

  async function send(details: EnquiryDetails): Promise<void> {
    await api.call('POST /enquiries', {
      query: { site },
      body: { ...details, ...values, language: currentLanguage() },
    });
    setSent(true);
  }

  return (
    <Doorway title={t('sign-in:contact')} text={t('hint')} asksForSite={!isSent}>
      {isSent ? (
        <Notice tone="green">{t('sentByStranger', values)}</Notice>
      ) : (
        <EnquiryForm send={send}>
          <TextInput label={t('common:name')} required maxLength={120} autoComplete="name" {...bind('name')} />
          <TextInput label={t('email')} type="email" required maxLength={254} autoComplete="email" {...bind('email')} />
        </EnquiryForm>
      )}
      <Button variant="default" component={Link} to="/sign-in">
        {t('sign-in:signIn')}
      </Button>
    </Doorway>
  );
}
