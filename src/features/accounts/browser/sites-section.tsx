import { Stack, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SiteFields, sitesQuery } from '#features/sites/browser';
import { useFields, useViewer } from '#platform/browser/state';
import {
  AddButton,
  ConfirmForm,
  Dialog,
  List,
  Loaded,
  Row,
  Secret,
  Section,
  toast,
  useDialog,
} from '#platform/browser/ui';
import type { AddedSite } from '../domain';
import { api, refreshViewer } from './api';
import { linkOf } from './invite-dialog';

function AddSiteDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('sites');
  const fields = useFields({ name: '', zone: useViewer().site.zone });
  const [added, setAdded] = useState<AddedSite>();

  async function add(password: string): Promise<void> {
    const answer = await api.call('POST /sites', { body: { ...fields.values, password } });
    if (answer.invitation) return setAdded(answer);

    await refreshViewer();
    toast(t('sites.added', { name: answer.site.name }));
    onClose();
  }

  return (
    <Dialog title={t('sites.add')} onClose={onClose}>
      {added?.invitation ? (
        <Stack>
          <Text>{t('sites.useInvitation', { name: added.site.name })}</Text>
          <Secret value={linkOf(added.invitation)} />
        </Stack>
      ) : (
        <ConfirmForm onSubmit={add} onCancel={onClose}>
          <Text>{t('sites.addText')}</Text>
          <SiteFields {...fields} />
        </ConfirmForm>
      )}
    </Dialog>
  );
}

/** For those who run the installation. */
export function SitesSection(): ReactNode {
  const { t } = useTranslation('sites');
  const query = useQuery(sitesQuery);
  const [dialog, open] = useDialog();

  const add = (
    <AddButton
      short
      variant="default"
      label={t('sites.add')}
      onClick={() => open((close) => <AddSiteDialog onClose={close} />)}
    />
  );

  return (
    <Section title={t('sites.title')} hint={t('sites.hint')} action={add}>
      <Loaded query={query}>
        {({ sites }) => (
          <List>
            {sites.map(({ id, name, zone }) => (
              <Row key={id} title={name} detail={zone.replaceAll('_', ' ')} />
            ))}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
