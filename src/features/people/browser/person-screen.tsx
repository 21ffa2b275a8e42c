import { Button, Group, Stack, Text } from '@mantine/core';
import { IconArchive, IconArchiveOff, IconPencil } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  Card,
  Columns,
  ConfirmDialog,
  Loaded,
  Page,
  Tag,
  Toolbar,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { Person } from '../domain';
import { api } from './api';
import { Avatar } from './avatar';
import { PersonDialog } from './person-dialog';
import { PhotoButton, useRemovePhoto } from './photo-button';

function EditControls({ person }: { person: Person }): ReactNode {
  const { t } = useTranslation(['people', 'common']);
  const viewer = useViewer();
  const run = useCommand();
  const removePhoto = useRemovePhoto(person.id);
  const [dialog, open] = useDialog();

  const params = { id: person.id };
  const archive =
    (archived: boolean) =>
    (password?: string): Promise<unknown> =>
      api.call('PUT /people/:id/archived', { params, body: { archived, password } });

  function setArchived(archived: boolean): void {
    const title = t(archived ? 'common:archive' : 'common:restore');

    if (isAdministrator(person))
      open((close) => <ConfirmDialog title={title} submitLabel={title} onSubmit={archive(archived)} onClose={close} />);
    else if (archived)
      run(
        () => archive(true)(),
        t('wasArchived', person),
        () => archive(false)(),
      );
    else run(() => archive(false)());
  }

  const mayArchive = isAdministrator(viewer) && viewer.id !== person.id;

  return (
    <Toolbar>
      <Button
        variant="default"
        leftSection={<IconPencil size={18} aria-hidden />}
        onClick={() => open((close) => <PersonDialog person={person} onClose={close} />)}
      >
        {t('common:edit')}
      </Button>
      <PhotoButton personId={person.id} />
      <ActionMenu
        name={person.name}
        actions={[
          person.photoId !== null && removePhoto,
          mayArchive &&
            !person.archived && {
              label: t('common:archive'),
              icon: IconArchive,
              run: () => setArchived(true),
            },
          mayArchive &&
            person.archived && { label: t('common:restore'), icon: IconArchiveOff, run: () => setArchived(false) },
        ]}
      />
      {dialog}
    </Toolbar>
  );
}

function Profile({ person }: { person: Person & { canEdit: boolean } }): ReactNode {
  const { t } = useTranslation(['common', 'people']);

  return (
    <Card>
      <Group wrap="nowrap">
        <Avatar person={person} size={80} />
        <Stack gap={6} miw={0}>
          <Group gap={6}>
            {person.archived && <Tag tone="yellow">{t(person.erased ? 'people:erased' : 'archived')}</Tag>}
            {person.barred && <Tag tone="red">{t(`people:barred.${person.barred}`)}</Tag>}
            {person.roles.map((role) => (
              <Tag key={role}>{t(`roles.${role}`)}</Tag>
            ))}
          </Group>
          <Text size="sm">{dotted(person.externalId, person.username)}</Text>
          <Text size="sm">{dotted(person.email, person.phone)}</Text>
        </Stack>
      </Group>
      {person.canEdit && <EditControls person={person} />}
    </Card>
  );
}

interface PersonScreenProps {
  personId: string;
  /** What other features have to say about the person: a card beside the profile, and more below. */
  beside(person: Person): ReactNode;
  below(person: Person): ReactNode;
}

export function PersonScreen({ personId, beside, below }: PersonScreenProps): ReactNode {
  const { t } = useTranslation('people');
  const query = useQuery(api.query('GET /people/:id', { params: { id: personId } }));

  return (
    <Page title={query.data?.name ?? t('person')} tabTitle={t('person')} back="history">
      <Loaded query={query}>
        {(person) => (
          <>
            <Columns stretch>
              <Profile person={person} />
              {beside(person)}
            </Columns>
            {below(person)}
          </>
        )}
      </Loaded>
    </Page>
  );
}
