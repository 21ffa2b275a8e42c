import { IconAdjustments, IconBroadcast, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import { ActionMenu, AddButton, List, Loaded, Row, Section, useCommand, useDialog } from '#platform/browser/ui';
import type { Beacon } from '../domain';
import { api } from './api';
import { CalibrateDialog } from './calibrate-dialog';
import { PairDialog } from './pair-dialog';

export function BeaconsSection({ classId: id }: { classId: string }): ReactNode {
  const { t } = useTranslation('beacons');
  const query = useQuery(api.query('GET /classes/:id/beacons', { params: { id } }));
  const [dialog, open] = useDialog();
  const run = useCommand();

  const pair = query.data && (
    <AddButton
      short
      variant="light"
      label={t('pair.title')}
      onClick={() => open((close) => <PairDialog classId={id} rooms={query.data.rooms} onClose={close} />)}
    />
  );

  const menu = (beacon: Beacon): ReactNode => (
    <ActionMenu
      name={beacon.name}
      actions={[
        {
          label: t('calibrate.title'),
          icon: IconAdjustments,
          run: () => open((close) => <CalibrateDialog beacon={beacon} onClose={close} />),
        },
        {
          label: t('unpair'),
          icon: IconTrash,
          run: () =>
            run(
              () => api.call('DELETE /beacons/:id', { params: beacon }),
              t('unpaired'),
              () => api.call('POST /classes/:id/beacons', { params: { id }, body: beacon }),
            ),
        },
      ]}
    />
  );

  return (
    <Section title={t('title')} hint={t('hint')} action={pair}>
      <Loaded query={query}>
        {({ beacons }) => (
          <List empty={t('none')}>
            {beacons.map((beacon) => (
              <Row
                key={beacon.id}
                lead={<IconBroadcast aria-hidden />}
                title={beacon.name}
                detail={dotted(
                  beacon.room ? t('inRoom', { room: beacon.room }) : t('thisClass'),
                  t('from', { rssi: beacon.minimumRssi }),
                )}
                after={beacon.canEdit && menu(beacon)}
              />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
