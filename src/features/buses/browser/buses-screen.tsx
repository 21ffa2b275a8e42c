import { IconBus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { EmptyGuide, Guide } from '#features/guide/browser';
import { useViewer } from '#platform/browser/state';
import { Page } from '#platform/browser/ui';
import { Managing } from './managing';
import { busSource } from './source';
import { Timetable } from './timetable';

export function BusesScreen(): ReactNode {
  const { t } = useTranslation('buses');
  const manages = isAdministrator(useViewer());

  return (
    <Page title={t('title')} back="history">
      <Guide source={busSource}>
        {(network) => (
          <>
            {network.lines.length > 0 ? (
              <Timetable network={network} />
            ) : (
              <EmptyGuide icon={IconBus} title={t('none')} hint={t('noneHint')} />
            )}
            {manages && <Managing network={network} />}
          </>
        )}
      </Guide>
    </Page>
  );
}
