import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Loaded, Page, toast } from '#platform/browser/ui';
import { api } from './api';
import { EnquiryCard } from './enquiry-card';
import { EnquiryForm } from './enquiry-form';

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
