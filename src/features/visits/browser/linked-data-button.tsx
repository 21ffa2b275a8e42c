import { Button } from '@mantine/core';
import { IconAffiliate } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { saveFile, useCommand } from '#platform/browser/ui';
import { api } from './api';

export function LinkedDataButton(): ReactNode {
  const { t } = useTranslation('visits');
  const run = useCommand();

  return (
    <Button
      variant="default"
      leftSection={<IconAffiliate size={18} aria-hidden />}
      onClick={() => run(() => api.call('GET /linked-data').then(saveFile))}
    >
      {t('linkedData')}
    </Button>
  );
}
