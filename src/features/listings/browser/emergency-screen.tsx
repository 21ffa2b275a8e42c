import { Button } from '@mantine/core';
import { IconCloudOff, IconPhone } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Doorway } from '#features/accounts/browser';
import { lastSiteId, useSignal } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { EmptyState, Loading, Notice } from '#platform/browser/ui';
import { keepEmergencyNumbers, keptNumbers } from './emergency';
import { ListingCard } from './listing-card';

/** The device's copy shows at once: nobody should wait for a network here. */
export function EmergencyScreen(): ReactNode {
  const { t } = useTranslation(['listings', 'common']);
  const site = useSignal(lastSiteId);
  const { data, error, isPending } = useQuery({
    queryKey: ['emergency', site],
    queryFn: () => keepEmergencyNumbers(site),
  });
  const { listings = [], savedAt } = data ?? keptNumbers() ?? {};

  return (
    <Doorway title={t('common:emergency')} hidesEmergencyLink>
      {listings.map((listing) => (
        <ListingCard key={listing.id} listing={listing} />
      ))}
      {listings.length === 0 &&
        (isPending ? <Loading /> : <EmptyState icon={IconPhone} title={t('noNumbers')} text={t('noNumbersText')} />)}
      {error && savedAt && (
        <Notice tone="yellow" icon={IconCloudOff}>
          {t('asOf', { day: new Date(savedAt).toLocaleDateString(currentLanguage(), { dateStyle: 'medium' }) })}
        </Notice>
      )}
      <Button variant="default" component={Link} to="/">
        {t('common:back')}
      </Button>
    </Doorway>
  );
}
