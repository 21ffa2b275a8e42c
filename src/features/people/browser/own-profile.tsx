import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconPhone } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields, useViewer } from '#platform/browser/state';
import { ActionMenu, Card, FormDialog, Toolbar, useDialog } from '#platform/browser/ui';
import { api } from './api';
import { Avatar } from './avatar';
import { PhotoButton, useRemovePhoto } from './photo-button';

function PhoneDialog({ phone, onClose }: { phone: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('people');
  const { values, bind } = useFields({ phone });

  return (
    <FormDialog title={t('ownPhone')} onSubmit={() => api.call('PUT /me/phone', { body: values })} onClose={onClose}>
      <TextInput label={t('phone')} type="tel" maxLength={40} autoComplete="tel" data-autofocus {...bind('phone')} />
    </FormDialog>
  );
}

/** With no network it is left out, and the rest of the screen still works. */
export function OwnProfile(): ReactNode {
  const { t } = useTranslation('people');
  const params = { id: useViewer().id };
  const { data: person } = useQuery(api.query('GET /people/:id', { params }));
  const removePhoto = useRemovePhoto(params.id);
  const [dialog, open] = useDialog();
  if (!person) return null;

  return (
    <Card>
      <Group wrap="nowrap">
        <Avatar person={person} size={80} />
        <Stack gap={4} miw={0}>
          <Text size="sm">{person.externalId}</Text>
          <Text size="sm">{person.phone}</Text>
        </Stack>
      </Group>
      <div>
        <Text size="sm">{person.email}</Text>
        <Text size="sm" c="dimmed">
          {t('institutionOwns')}
        </Text>
      </div>
      <Toolbar>
        <PhotoButton personId={person.id} />
        <Button
          variant="default"
          leftSection={<IconPhone size={18} aria-hidden />}
          onClick={() => open((close) => <PhoneDialog phone={person.phone ?? ''} onClose={close} />)}
        >
          {t('ownPhone')}
        </Button>
        <ActionMenu name={person.name} actions={[person.photoId !== null && removePhoto]} />
      </Toolbar>
      {dialog}
    </Card>
  );
}
