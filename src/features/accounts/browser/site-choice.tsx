import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { OwnSite } from '#core/viewer';
import { lastSiteId, useSignal } from '#platform/browser/state';
import { Card, useCommand } from '#platform/browser/ui';
import { enterSite } from './api';
import { Doorway } from './doorway';

/** The last step of signing in for someone with several sites. The one last picked on this device stands out. */
export function SiteChoice({ sites }: { sites: OwnSite[] }): ReactNode {
  const { t } = useTranslation('sign-in');
  const lastId = useSignal(lastSiteId);
  const run = useCommand();

  return (
    <Doorway title={t('chooseSite')} text={t('chooseSiteText')}>
      <Card>
        {sites.map(({ id, name }) => (
          <Button
            key={id}
            variant={id === lastId ? 'filled' : 'default'}
            autoFocus={id === lastId}
            onClick={() => run(() => enterSite(id))}
          >
            {name}
          </Button>
        ))}
      </Card>
    </Doorway>
  );
}
