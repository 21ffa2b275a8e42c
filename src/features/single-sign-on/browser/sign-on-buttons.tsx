import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { usePublicSite } from '#features/sites/browser';
import { useCommand } from '#platform/browser/ui';
import { api } from './api';
import { keepPending } from './pending';

async function leaveFor(providerId: string): Promise<void> {
  const { url, secret } = await api.call('POST /sign-on/start', { body: { providerId } });

  keepPending({ providerId, secret });
  location.assign(url);
}

/** For the sign-in screen, whose texts it uses. */
export function SignOnButtons(): ReactNode {
  const { t } = useTranslation('sign-in');
  const { data } = useQuery(api.query('GET /sign-on', { query: { site: usePublicSite() } }));
  const run = useCommand();

  return data?.providers.map(({ id, name }) => (
    <Button key={id} onClick={() => run(() => leaveFor(id))}>
      {t('signInWith', { name })}
    </Button>
  ));
}
