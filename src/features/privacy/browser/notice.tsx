import { Button, Text, Title } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { Fragment, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway } from '#features/accounts/browser';
import { usePublicSite } from '#features/sites/browser';
import { currentLanguage, useFormats } from '#platform/browser/text';
import { Card, Loaded, Prose } from '#platform/browser/ui';
import type { PrivacyNotice } from '../domain';
import { api } from './api';

function Wording({ version, texts, publishedAt }: PrivacyNotice): ReactNode {
  const { t } = useTranslation('privacy');
  const formats = useFormats();
  const text = texts[currentLanguage()] || (Object.values(texts).find(Boolean) ?? '');

  const parts = text.split(/^(?=# )/m).map((part, place) => {
    const [, heading, body = part] = part.match(/^# (.*)\n?([\s\S]*)/) ?? [];

    return { place, heading, body: body.trim() };
  });

  return (
    <>
      <Text size="sm" c="dimmed">
        {t('version', { version, day: formats.day(publishedAt.slice(0, 10)) })}
      </Text>
      {parts.map(({ place, heading, body }) => (
        <Fragment key={place}>
          {heading && <Title order={2}>{heading}</Title>}
          <Prose>{body}</Prose>
        </Fragment>
      ))}
    </>
  );
}

/** The current one, unless a version is named. `children` stand below it. */
export function NoticeText({
  site,
  version,
  children,
}: {
  site?: string;
  version?: number;
  children?(notice: PrivacyNotice): ReactNode;
}): ReactNode {
  const { t } = useTranslation('privacy');
  const query = useQuery(api.query('GET /privacy-notice', { query: { site, version } }));

  return (
    <Card>
      <Loaded query={query}>
        {({ notice }) =>
          notice ? (
            <>
              <Wording {...notice} />
              {children?.(notice)}
            </>
          ) : (
            <Text>{t('noNotice')}</Text>
          )
        }
      </Loaded>
    </Card>
  );
}

export function PublicNoticeScreen(): ReactNode {
  const { t } = useTranslation('sign-in');
  const site = usePublicSite();

  return (
    <Doorway title={t('privacyNotice')} asksForSite>
      <NoticeText site={site} />
      <Button variant="default" component={Link} to="/sign-in">
        {t('signIn')}
      </Button>
    </Doorway>
  );
}
