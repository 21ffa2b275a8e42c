import { Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePublicSite } from '#features/sites/browser';
import { api } from './api';

/** For the sign-in screen, whose texts it uses: what someone can do who has no account, or no password. */
export function SignUpLinks(): ReactNode {
  const { t } = useTranslation('sign-in');
  const { data } = useQuery(api.query('GET /sign-up', { query: { site: usePublicSite() } }));

  return (
    <>
      {data && data.mode !== 'closed' && (
        <Button variant="default" component={Link} to="/sign-up">
          {t('signUp')}
        </Button>
      )}
      {data?.hasMail ? (
        <Button variant="subtle" component={Link} to="/reset">
          {t('resetLink')}
        </Button>
      ) : (
        <Text size="sm" c="dimmed" ta="center">
          {t('forgotten')}
        </Text>
      )}
    </>
  );
}
