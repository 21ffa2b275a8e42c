import { Button } from '@mantine/core';
import { IconLock, IconLockOpen } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Card, ConfirmDialog, Loaded, Section, Tag, Toolbar, useCommand, useDialog } from '#platform/browser/ui';
import { api } from './api';
import { useNewPin } from './use-new-pin';

function SetPinDialog({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('tablets');
  const pin = useNewPin(t('pin.new'));

  async function save(password: string): Promise<void> {
    await api.call('PUT /people/:id/kiosk-pin', { params: { id }, body: { pin: pin.read(), password } });
  }

  return (
    <ConfirmDialog title={t('pin.title')} onSubmit={save} onClose={onClose}>
      {pin.fields}
    </ConfirmDialog>
  );
}

export function KioskPinSection({ personId: id }: { personId: string }): ReactNode {
  const { t } = useTranslation(['tablets', 'common']);
  const query = useQuery(api.query('GET /people/:id/kiosk-pin', { params: { id } }));
  const [dialog, open] = useDialog();
  const run = useCommand();

  return (
    <Section title={t('pin.title')} hint={t('pin.hint')}>
      <Loaded query={query}>
        {({ isSet }) => (
          <Card>
            <div>
              <Tag tone={isSet ? 'green' : 'grey'} icon={isSet ? IconLock : IconLockOpen}>
                {t(isSet ? 'pin.on' : 'pin.off')}
              </Tag>
            </div>
            <Toolbar>
              <Button variant="default" onClick={() => open((close) => <SetPinDialog id={id} onClose={close} />)}>
                {t(isSet ? 'pin.change' : 'pin.set')}
              </Button>
              {isSet && (
                <Button
                  variant="subtle"
                  onClick={() => run(() => api.call('DELETE /people/:id/kiosk-pin', { params: { id } }))}
                >
                  {t('pin.remove')}
                </Button>
              )}
            </Toolbar>
          </Card>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
