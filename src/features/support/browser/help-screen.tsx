import { Button, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway } from '#features/accounts/browser';
import { MAX_TEXT_LENGTH } from '#features/notifications/domain';
import { usePublicSite } from '#features/sites/browser';
import { useFields } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { Card, Form, Loaded, Notice, Page, Segments, toast } from '#platform/browser/ui';
import { ENQUIRY_KINDS, type EnquiryDetails } from '../domain';
import { api } from './api';
import { EnquiryCard } from './enquiry-card';

function EnquiryForm({
  send,
  children,
}: {
  send(details: EnquiryDetails): Promise<unknown>;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation('support');
  const { values, set, bind } = useFields<EnquiryDetails>({ kind: 'problem', text: '' });
  const kinds = ENQUIRY_KINDS.map((value) => ({ value, label: t(`write.${value}`) }));

  return (
    <Card>
      <Form submitLabel={t('send')} onSubmit={() => send(values)} onDone={() => set({ text: '' })}>
        <Segments label={t('about')} options={kinds} value={values.kind} onChoose={(kind) => set({ kind })} />
        {children}
        <Textarea label={t(`prompt.${values.kind}`)} required rows={5} maxLength={MAX_TEXT_LENGTH} {...bind('text')} />
      </Form>
    </Card>
  );
}

export function HelpScreen(): ReactNode {
  const { t } = useTranslation(['support', 'menus']);
  const query = useQuery(api.query('GET /me/enquiries'));

  return (
    <Page title={t('menus:help')} subtitle={t('hint')} back={{ to: '/account' }} narrow>
      <EnquiryForm send={(body) => api.call('POST /me/enquiries', { body }).then(() => toast(t('sent')))} />
      <Loaded query={query}>
        {({ enquiries }) =>
          enquiries.map((enquiry) => (
            <EnquiryCard
              key={enquiry.id}
              enquiry={enquiry}
              title={t(`kinds.${enquiry.kind}`)}
              detail={t(enquiry.closedAt ? 'isClosed' : 'isOpen')}
            />
          ))
        }
      </Loaded>
    </Page>
  );
}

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
