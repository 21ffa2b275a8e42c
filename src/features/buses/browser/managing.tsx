import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { EntryMenu } from '#features/guide/browser';
import { AddButton, Columns, List, Row, Section, useDialog, useFirstItems } from '#platform/browser/ui';
import type { BusNetwork } from '../domain';
import { api } from './api';
import { BusImportDialog, StopDialog } from './dialogs';
import { LineDialog } from './line-dialog';

export function Managing({ network }: { network: BusNetwork }): ReactNode {
  const { t } = useTranslation('buses');
  const [dialog, open] = useDialog();
  const [stops, more] = useFirstItems(network.stops, 10);

  return (
    <Columns min={400}>
      <Section
        title={t('lines')}
        hint={network.stops.length < 2 ? t('stopsFirst') : undefined}
        action={
          network.stops.length > 1 && (
            <AddButton
              short
              variant="default"
              label={t('addLine')}
              onClick={() => open((close) => <LineDialog stops={network.stops} onClose={close} />)}
            />
          )
        }
      >
        <List empty={t('none')}>
          {network.lines.map((line) => {
            const params = { id: line.id };
            const menu = (
              <EntryMenu
                name={line.name}
                editor={(close) => <LineDialog stops={network.stops} line={line} onClose={close} />}
                remove={() => api.call('DELETE /bus-lines/:id', { params })}
              />
            );

            return <Row key={line.id} title={line.name} after={menu} />;
          })}
        </List>
        <Button variant="default" onClick={() => open((close) => <BusImportDialog onClose={close} />)}>
          {t('import')}
        </Button>
      </Section>
      <Section
        title={t('stops')}
        action={
          <AddButton
            short
            variant="default"
            label={t('addStop')}
            onClick={() => open((close) => <StopDialog onClose={close} />)}
          />
        }
      >
        <List empty={t('noStops')}>
          {stops.map((stop) => {
            const params = { id: stop.id };
            const menu = (
              <EntryMenu
                name={stop.name}
                editor={(close) => <StopDialog stop={stop} onClose={close} />}
                remove={() => api.call('DELETE /bus-stops/:id', { params })}
                restore={() => api.call('PUT /bus-stops/:id', { params, body: stop })}
              />
            );

            return <Row key={stop.id} title={stop.name} after={menu} />;
          })}
        </List>
        {more}
      </Section>
      {dialog}
    </Columns>
  );
}
