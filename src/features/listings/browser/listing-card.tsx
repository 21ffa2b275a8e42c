import { IconExternalLink, IconMail, IconPhone } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Card, mailLink, Prose, Section, Toolbar, WebLink } from '#platform/browser/ui';
import type { Listing } from '../domain';

export function ListingCard({
  listing,
  menu,
  children,
}: {
  listing: Listing;
  menu?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  const { t } = useTranslation('listings');
  const { kind, name, phone, email, url, hours, description } = listing;

  return (
    <Card>
      <Section title={name} action={menu}>
        <Prose>{[description, hours].filter(Boolean).join('\n')}</Prose>
        <Toolbar>
          {phone && (
            <WebLink href={`tel:${phone.replace(/[^\d+*#,]/g, '').replaceAll('#', '%23')}`} icon={IconPhone}>
              {phone}
            </WebLink>
          )}
          {email && (
            <WebLink href={mailLink(email)} icon={IconMail}>
              {email}
            </WebLink>
          )}
          {url && (
            <WebLink href={url} icon={IconExternalLink}>
              {t(kind === 'library' ? 'catalogue' : 'website')}
            </WebLink>
          )}
          {children}
        </Toolbar>
      </Section>
    </Card>
  );
}
